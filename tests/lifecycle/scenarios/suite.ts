import { describe, expect, it } from "vitest";
import { databases } from "../support/databases.ts";
import { file } from "../support/models.ts";
import { useWorld } from "../support/world.ts";
import { edits } from "./edits.ts";
import { failedCommit } from "./failed-commit.ts";
import { faults } from "./faults.ts";
import { jobs } from "./jobs.ts";
import { keysAndRelations } from "./keys-and-relations.ts";
import { listForms } from "./list-forms.ts";
import { listLimits } from "./list-limits.ts";
import { listRaces } from "./list-races.ts";
import { listUpkeep } from "./list-upkeep.ts";
import { lists } from "./lists.ts";
import { lostAnswers } from "./lost-answers.ts";
import { model } from "./model.ts";
import { openConnections } from "./open-connections.ts";
import { paging } from "./paging.ts";
import { races } from "./races.ts";
import { randomFaults } from "./random-faults.ts";
import { randomLists } from "./random-lists.ts";
import { randomSequences } from "./random-sequences.ts";
import { storedFormats } from "./stored-formats.ts";
import { transactions } from "./transactions.ts";
import { unseenRows } from "./unseen-rows.ts";

const PROMOTE_MODES = ["after-commit", "on-save"];

/** Every scenario, in one world. */
export function scenarios(w) {
  for (const name of ["Photo", "Poster"]) describe(name, () => transactions(w, name));
  for (const group of [races, edits, unseenRows, faults, keysAndRelations, model, jobs, storedFormats])
    describe(group.name, () => group(w));
  randomSequences(w, "Poster");
  for (const name of ["notes", "pages"]) describe(`a list of ${name}`, () => lists(w, name));
  for (const group of [listForms, listLimits, listRaces, listUpkeep]) describe(group.name, () => group(w));
  randomLists(w);
}

/** Every scenario on every database, column type and promote mode. `own` adds what only this ORM can do. */
export function suite(driver, own) {
  for (const database of databases) {
    for (const promote of PROMOTE_MODES) {
      describe.skipIf(database.url === undefined)(`${database.dialect}, ${promote}`, () => {
        const setup = { driver, ...database, promote };
        for (const columnType of ["text", "json"]) {
          describe(`${columnType} column`, () => {
            const w = useWorld({ ...setup, columnType });
            scenarios(w);
            describe("own", () => own(w));
          });
          describe(`${columnType} column, failed commit`, () => failedCommit(useWorld({ ...setup, columnType })));
        }
        describe.runIf(database.url)("behind a proxy that cuts connections", () => {
          const w = useWorld({ ...setup, isProxied: true });
          lostAnswers(w);
          randomFaults(w);
          randomLists(w);
        });
        if (promote === "on-save") describe("paging", () => paging(useWorld(setup)));
        describe("a pool of one connection", () => poolOfOne(useWorld({ ...setup, poolSize: 1 })));
        openConnections(setup);
      });
    }
  }
}

export function poolOfOne(w) {
  it("commits, rolls back and destroys without waiting for a second connection", async () => {
    const create = (text) => w.transaction((transaction) => w.create("Poster", { image: file(text) }, transaction));
    const [first, second] = await Promise.all([create("A"), create("B")]);
    await w.rollback((transaction) => w.update(first, { image: file("C") }, transaction));
    await w.transaction((transaction) => w.destroy(second, transaction));
    expect(await w.contents("Poster")).toEqual(["A"]);
  });
}

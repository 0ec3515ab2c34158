import { describe } from "vitest";
import { databases } from "../support/databases.ts";
import { tableDriver } from "../support/table-driver.ts";
import { useWorld } from "../support/world.ts";
import { explicitWrites } from "./explicit-writes.ts";
import { failedCommit } from "./failed-commit.ts";
import { listRaces } from "./list-races.ts";
import { lostAnswers } from "./lost-answers.ts";
import { openConnections } from "./open-connections.ts";
import { paging } from "./paging.ts";
import { races } from "./races.ts";
import { randomFaults } from "./random-faults.ts";
import { randomLists } from "./random-lists.ts";
import { poolOfOne, scenarios } from "./suite.ts";
import { transactions } from "./transactions.ts";

/** The column's type and the promote mode do not bear on each other, so each is tried once. */
const PAIRS = [
  { promote: "after-commit", columnType: "text" },
  { promote: "on-save", columnType: "json" },
];

/** Every scenario on every database, for a library whose writes are explicit. `own` adds what only it can do. */
export function tableSuite(orm, own) {
  for (const database of databases) {
    for (const pair of database.dialect === "mysql" ? PAIRS.slice(1) : PAIRS) {
      describe.skipIf(database.url === undefined)(
        `${database.dialect}, ${pair.promote}, ${pair.columnType} column`,
        () => {
          const setup = { driver: tableDriver(orm), orm, isExplicit: true, ...database, ...pair };
          describe("scenarios", () => {
            const w = useWorld(setup);
            scenarios(w);
            describe("explicit writes", () => explicitWrites(w));
            describe("own", () => own(w));
          });
          describe("failed commit", () => failedCommit(useWorld(setup)));
          describe.runIf(database.url)("behind a proxy that cuts connections", () => {
            const w = useWorld({ ...setup, isProxied: true });
            for (const group of [lostAnswers, randomFaults, randomLists]) group(w);
          });
          describe.runIf(pair.promote === "after-commit")("paging", () => paging(useWorld(setup)));
          describe("a pool of one connection", () => poolOfOne(useWorld({ ...setup, poolSize: 1 })));
          openConnections(setup);
        },
      );
    }
  }
}

/** The scenarios that depend most on a driver, on one that the library has besides its usual one. */
export function otherDriver(orm, dialect, driver) {
  const database = databases.find((one) => one.dialect === dialect);
  describe.skipIf(database.url === undefined)(`on ${driver}`, () => {
    const w = useWorld({
      driver: tableDriver(orm),
      orm,
      isExplicit: true,
      ...database,
      ...PAIRS[0],
      config: { driver },
    });
    transactions(w, "Poster");
    for (const group of [races, listRaces, explicitWrites]) describe(group.name, () => group(w));
  });
}

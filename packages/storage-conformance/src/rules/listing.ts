import { must, mustList, show } from "../findings.js";
import type { Trial } from "../trial.js";
import { mustBeRecent } from "./reading.js";
import type { Rule } from "./rule.js";

/** The marks on either side of "/" in character order are there to trip a cursor that compares whole ids. */
const NAMES = ["a.txt", "a/b/c", "a/b/d", "a/e", "a-b", "a0", "ab/f", "b", "b_", "bc"];

async function fill(trial: Trial): Promise<string[]> {
  for (const name of NAMES) await trial.file(name, name.length);
  return NAMES.map((name) => trial.folder + name);
}

export const LISTING_RULES: readonly Rule[] = [
  {
    name: "list",
    expected: "List gives every file once, at any depth, with its size and time, and gives no folders.",
    async check(trial) {
      const ids = await fill(trial);
      const files = (await trial.pages()).flat();
      mustList(
        files.map(({ id }) => id),
        ids,
        "it",
      );
      for (const { id, size, modifiedAt } of files) {
        must(size === id.length - trial.folder.length, `it gave ${show(size)} as the size of ${trial.name(id)}`);
        mustBeRecent(modifiedAt, "it");
      }
    },
  },
  {
    name: "list-prefix",
    expected: "A `prefix` selects the ids that start with that text, which need not be a whole folder.",
    async check(trial) {
      const ids = await fill(trial);
      for (const prefix of ["a", "a/", "a/b/c", "a/b/c/", "b_", "b%", "none/"].map((text) => trial.folder + text)) {
        mustList(
          await trial.ids({ prefix }),
          ids.filter((id) => id.startsWith(prefix)),
          `the prefix ${trial.name(prefix)}`,
        );
      }
    },
  },
  {
    name: "list-pages",
    expected: "A page holds `limit` files at most, and its cursor leads to the rest, even while files come and go.",
    async check(trial) {
      const ids = await fill(trial);
      for (const limit of [1, 3, ids.length]) {
        const pages = await trial.pages({ limit });
        must(
          pages.every((page) => page.length <= limit),
          `a page held more than its limit of ${limit}`,
        );
        mustList(
          pages.flat().map(({ id }) => id),
          ids,
          `paging by ${limit}`,
        );
      }
      const { files, cursor } = await trial.storage.list({ ...trial.io, prefix: trial.folder, limit: 3 });
      const seen = files.map(({ id }) => id);
      for (const id of seen) await trial.storage.delete(id, trial.io);
      const added = await trial.file("0");
      for (const turn of ["a cursor, after its page was deleted,", "the same cursor, used again,"]) {
        const rest = (await trial.ids({ cursor, limit: 3 })).filter((id) => id !== added.id);
        mustList(
          rest,
          ids.filter((id) => !seen.includes(id)),
          turn,
        );
      }
    },
  },
];

// Rehearses two releases in a clone: the pending changesets with a dry-run publish, then a change to one storage.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { conclude, packagesIn, root, run, scratchFolder } from "./workspace.ts";

const clone = scratchFolder();
run(root, "git", "clone", "--quiet", root, clone);
run(clone, "git", "checkout", "--quiet", "-B", "main");
run(clone, "pnpm", "install", "--frozen-lockfile", "--prefer-offline", "--ignore-scripts");

function release(changeset: string): string[] {
  const versions = (): string[] =>
    packagesIn(join(clone, "packages")).map(({ manifest }) => `${manifest.name}@${manifest.version}`);
  const before = versions();
  writeFileSync(join(clone, ".changeset/rehearsal.md"), changeset);
  run(clone, "changeset", "version");
  return versions().filter((version) => !before.includes(version));
}

release('---\n"@holdfast/core": patch\n---\n\nA change.\n');
run(clone, "pnpm", "--recursive", "publish", "--dry-run", "--no-git-checks", "--force");
const bumped = release('---\n"@holdfast/storage-fs": minor\n---\n\nA change.\n');
const isAlone = bumped.length === 1 && bumped[0]?.startsWith("@holdfast/storage-fs@");
conclude(
  isAlone ? [] : [`A changeset for storage-fs bumped: ${bumped.join(", ")}`],
  `The dry run passed, and one changeset bumped ${bumped} alone.`,
);

import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import shared from "../../vitest.shared.ts";

/** The first release. Its packages have to keep working on today's core. */
const RELEASE = "7b4abe1";
const PACKAGES = ["orm-sequelize", "orm-mikro", "storage-fs", "storage-memory", "cli"];

const folder = join(import.meta.dirname, ".released");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
try {
  const paths = PACKAGES.map((name) => `packages/${name}/src`);
  const archive = execFileSync("git", ["archive", RELEASE, ...paths], { cwd: join(import.meta.dirname, "../..") });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  process.env.HOLDFAST_RELEASED = folder;
} catch (error) {
  // A download or a shallow clone has no history, and the tests are then skipped. CI must have it.
  if (process.env.CI) throw error;
}

const released = {
  find: new RegExp(`^@holdfast/(${PACKAGES.join("|")})$`),
  replacement: `${folder}/packages/$1/src/index.ts`,
};

export default {
  ...shared,
  resolve: {
    alias: [...(process.env.HOLDFAST_RELEASED ? [released] : []), ...shared.resolve.alias],
    dedupe: ["sequelize", "@mikro-orm/core"],
  },
};

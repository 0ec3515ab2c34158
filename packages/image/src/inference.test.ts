import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

it("infers metadata keys and derivative names from an uploader's slots", () => {
  const { stdout, status } = spawnSync("tsc -p test", {
    cwd: new URL("..", import.meta.url),
    shell: true,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

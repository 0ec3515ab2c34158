import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests combine packages from source, so no package has to depend on another just to be tested.
  resolve: {
    alias: [
      { find: /^@holdfast\/core\/(\w+)$/, replacement: `${packages}/core/src/$1.ts` },
      { find: /^@holdfast\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["src/**/*.test.ts"],
    env: { AWS_EC2_METADATA_DISABLED: "true" },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    reporters: ["dot", "json"],
    outputFile: { json: ".vitest/report.json" },
  },
});

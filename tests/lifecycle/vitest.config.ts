import { mergeConfig } from "vitest/config";
import shared from "../../vitest.shared.ts";

// This is the longest suite. Vitest spares a core, which only the database servers have a use for.
export default mergeConfig(shared, { test: process.env.HOLDFAST_POSTGRES_URL ? {} : { maxWorkers: "100%" } });

import { mergeConfig } from "vitest/config";
import shared from "../../vitest.shared.ts";

// Resolved from this folder, so that the adapter and the shared scenarios both get version 6.
const dedupe = ["core", "libsql", "mariadb", "mysql", "postgresql"].map((name) => `@mikro-orm/${name}`);

export default mergeConfig(shared, { resolve: { dedupe } });

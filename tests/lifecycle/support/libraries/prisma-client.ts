import { execFileSync } from "node:child_process";
import { hash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { snake } from "../models.ts";

const ROOT = join(import.meta.dirname, "../../.generated");
const FIELDS = {
  serial: "Int",
  int: "Int",
  version: "Int @default(1)",
  time: "DateTime @updatedAt",
  unique: "String? @unique",
};
const PROVIDERS = { postgres: "postgresql", mariadb: "mysql", mysql: "mysql", sqlite: "sqlite" };

/** The client's class for these tables. Generating takes seconds, so it is done once, and the tables' names are put in after. */
export async function prismaClientFor({ dialect, tables, columnType }) {
  const models = tables.map((table, index) => modelText(table, `TABLE_${index}_`, dialect, columnType));
  const folder = generated(PROVIDERS[dialect], models.join("\n"));
  const text = readFileSync(join(folder, "internal/class.ts"), "utf8");
  const own = join(folder, `internal/${randomUUID()}.ts`);
  writeFileSync(
    own,
    text.replace(/TABLE_(\d+)_/g, (_match, index) => tables[index].name),
  );
  try {
    return (await import(own)).getPrismaClientClass();
  } finally {
    rmSync(own);
  }
}

/** The folder of the client for a schema's models. */
export function generated(provider, models) {
  const schema = `generator client {\n provider = "prisma-client"\n output = "client"\n importFileExtension = "ts"\n}
    datasource db {\n provider = "${provider}"\n}\n${models}`;
  const folder = join(ROOT, hash("sha256", schema).slice(0, 16));
  if (existsSync(folder)) return join(folder, "client");
  const draft = join(ROOT, randomUUID());
  mkdirSync(draft, { recursive: true });
  writeFileSync(join(draft, "schema.prisma"), schema);
  const program = createRequire(import.meta.url).resolve("prisma/build/index.js");
  // Generating needs no engine, and this keeps Prisma from fetching one.
  const env = { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  execFileSync(process.execPath, [program, "generate", "--schema=schema.prisma"], { cwd: draft, env, stdio: "pipe" });
  try {
    renameSync(draft, folder);
  } catch {
    // Another test has made it meanwhile.
    rmSync(draft, { recursive: true });
  }
  return join(folder, "client");
}

function modelText({ model, key, columns, attachments }, table, dialect, columnType) {
  const typeOf = (name, kind) => {
    const type = FIELDS[kind] ?? (key.includes(name) ? "String" : "String?");
    return `${type}${kind === "serial" ? " @default(autoincrement())" : ""}${kind === "uuid" && dialect === "postgres" ? " @db.Uuid" : ""}`;
  };
  const fields = [
    ...Object.entries(columns).map(([name, kind]) => [name, typeOf(name, kind) + (key.join() === name ? " @id" : "")]),
    ...attachments.map(([name]) => [`${name}Data`, columnType === "json" ? "Json?" : "String?"]),
  ];
  const lines = fields.map(([name, type]) => `${name} ${type} @map("${snake(name)}")`);
  return [`model ${model} {`, ...lines, key.length > 1 ? `@@id([${key}])` : "", `@@map("${table}")`, "}"].join("\n");
}

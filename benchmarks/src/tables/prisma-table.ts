import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { attachments } from "@holdfast/orm-prisma";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { type AnyUploader, CREATE_TABLE, type Photo, type PhotoTable, PRAGMAS } from "./photo-table.ts";

/** The client is generated when the benchmark runs, so its types are not there to check against. */
interface Client {
  readonly photo: Record<"create" | "createWithFiles", (args: object) => Promise<Photo>> & {
    findMany(args: object): Promise<Photo[]>;
  };
  $extends(extension: unknown): Client;
  $queryRawUnsafe(sql: string): Promise<unknown>;
  $disconnect(): Promise<void>;
}

// Generating needs no engine, and this keeps Prisma from fetching one.
execFileSync(process.execPath, [createRequire(import.meta.url).resolve("prisma/build/index.js"), "generate"], {
  cwd: import.meta.dirname,
  env: { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  stdio: "pipe",
});
const { PrismaClient } = await import(new URL(".generated/client.ts", import.meta.url).href);

export async function prismaTable(uploader?: AnyUploader): Promise<PhotoTable> {
  const prisma: Client = new PrismaClient({
    adapter: new PrismaLibSql({ url: `file:${join(scratchFolder(), "app.db")}` }),
  });
  const db = uploader ? prisma.$extends(attachments({ photo: { files: { image: uploader } } })) : prisma;
  for (const sql of [...PRAGMAS, CREATE_TABLE]) await db.$queryRawUnsafe(sql);
  return {
    create: (data) => db.photo[uploader ? "createWithFiles" : "create"]({ data }),
    load: (take, after = 0) => db.photo.findMany({ where: { id: { gt: after } }, orderBy: { id: "asc" }, take }),
    execute: (sql) => db.$queryRawUnsafe(sql),
    close: () => db.$disconnect(),
  };
}

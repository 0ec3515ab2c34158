import { drizzleTable } from "./drizzle-table.ts";
import { kyselyTable } from "./kysely-table.ts";
import { mikroTable } from "./mikro-table.ts";
import type { OpenTable } from "./photo-table.ts";
import { prismaTable } from "./prisma-table.ts";
import { sequelizeTable } from "./sequelize-table.ts";
import { typeormTable } from "./typeorm-table.ts";

const ALL: Readonly<Record<string, OpenTable>> = {
  Sequelize: sequelizeTable,
  MikroORM: mikroTable,
  Prisma: prismaTable,
  Drizzle: drizzleTable,
  TypeORM: typeormTable,
  Kysely: kyselyTable,
};

/** The library that this process is to measure. Each has a process, so that none meets code tuned for another's rows. */
export function chosenLibrary(): [name: string, open: OpenTable] {
  const [, , name = ""] = process.argv;
  const open = ALL[name];
  if (!open) throw new Error(`Name one of ${Object.keys(ALL).join(", ")}.`);
  return [name, open];
}

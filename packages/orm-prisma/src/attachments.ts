import { checkOptions, type OptionCheck } from "@holdfast/core";
import { TableWrites } from "@holdfast/core/adapter";
import { PrismaDriver } from "./driver.js";
import type { AttachmentsExtension, ModelConfig } from "./extension-types.js";
import { computedFiles, plainFiles } from "./files-on-rows.js";
import { Guard } from "./guard.js";
import type { Call, Client } from "./internals.js";
import { modelMethods } from "./model-methods.js";
import { defineTable, modelOf } from "./table.js";

const TEXT: OptionCheck = ["a string", (value) => typeof value === "string"];
const OPTIONS: Readonly<Record<keyof ModelConfig, OptionCheck>> = {
  files: ["an object of uploaders", (value) => typeof value === "object" && value !== null],
  table: TEXT,
  schema: TEXT,
  key: ["an array of field names", (value) => Array.isArray(value) && value.length > 0 && value.every(TEXT[1])],
};

const WRITES = [
  "create",
  "createMany",
  "createManyAndReturn",
  "update",
  "updateMany",
  "updateManyAndReturn",
  "upsert",
  "delete",
];

/**
 * A Prisma extension that keeps files in step with rows. It takes the attachments of each model, by its name on the client.
 *
 * @example
 * const db = prisma.$extends(attachments({ photo: { table: "photos", files: { image: images } } }));
 * const photo = await db.photo.createWithFiles({ data: { image: upload } });
 */
export function attachments<Config extends Readonly<Record<string, ModelConfig>>>(
  config: Config,
): AttachmentsExtension<Config> {
  for (const [property, one] of Object.entries(config))
    checkOptions({ files: null, ...(one as object) }, OPTIONS, `the model "${property}"`);
  return ((client: Client) => extend(client, config)) as never;
}

function extend(client: Client, config: Readonly<Record<string, ModelConfig>>): Client {
  const driver = new PrismaDriver(client, () => extended);
  const guard = new Guard(client._runtimeDataModel.models);
  const tables = Object.entries(config).map(([property, one]) => {
    const table = defineTable(client, driver.dialect, property, one, guard);
    const writes = new TableWrites(driver, table);
    guard.protect(table.model, [...writes.records.columns.keys()]);
    return { property, key: table.key, writes, model: modelOf(client, property)[1] };
  });
  const observe = (call: Call): Promise<unknown> => driver.observe(call);

  const extended: Client = client.$extends({
    name: "holdfast",
    result: Object.fromEntries(tables.map(({ property, writes }) => [property, computedFiles(writes)])),
    model: Object.fromEntries(tables.map((table) => [table.property, modelMethods({ ...table, guard })])),
    query: {
      ...Object.fromEntries(tables.map(({ property, writes }) => [property, plainFiles(client, property, writes)])),
      $allModels: Object.fromEntries(WRITES.map((operation) => [operation, (call: Call) => guard.check(call)])),
      $executeRaw: observe,
      $executeRawUnsafe: observe,
    },
    client: {
      $attachedModels: () => tables.map(({ writes }) => writes.model),
      $transaction(this: Client, work: (client: Client) => Promise<unknown>, options?: object): Promise<unknown> {
        return typeof work === "function"
          ? driver.run(this, work, options)
          : client.$transaction.call(this, work, options);
      },
    },
  });
  return extended;
}

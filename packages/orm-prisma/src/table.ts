import { ConfigurationError } from "@holdfast/core";
import { isDatabaseRefusal, type TableDefinition } from "@holdfast/core/adapter";
import { DbNull } from "@prisma/client/runtime/client";
import type { ModelConfig } from "./extension-types.js";
import type { Guard } from "./guard.js";
import type { Client, Delegate, Model } from "./internals.js";

const FROM_DRIVER: Readonly<Record<string, (value: never) => unknown>> = {
  Int: Number,
  BigInt,
  DateTime: (value: string | number | bigint | Date) => new Date(typeof value === "bigint" ? Number(value) : value),
};

/** `property` is the model's name on the client. */
export function defineTable(
  client: Client,
  dialect: string,
  property: string,
  config: ModelConfig,
  guard: Guard,
): TableDefinition<Client> {
  const [name, model] = modelOf(client, property);
  const table = model.dbName ?? name;
  if (config.table !== undefined && config.table !== table) {
    throw new ConfigurationError(`The table of ${name} is "${table}" in the Prisma schema, and not "${config.table}".`);
  }
  const fieldOf = (attribute: string): Model["fields"][number] | undefined =>
    model.fields.find((field) => field.name === attribute);
  // Prisma's own queries name their schema, and raw ones would follow the connection's search_path.
  const schema =
    config.schema ?? (dialect === "postgres" ? (client._engineConfig.adapter?.options?.schema ?? "public") : []);
  const key = config.key ?? ["id"];
  const omit = nothingOf(model);
  const delegateOf = (handle: Client): Delegate => Reflect.get(handle, property);
  const uniqueOf = (row: object): object => (key.length > 1 ? { [key.join("_")]: row } : row);

  return {
    model: name,
    path: [schema, table].flat(),
    key,
    files: config.files,
    rowsHave: "both",
    returnsRows: true,
    columnOf: (attribute) => fieldOf(attribute) && (fieldOf(attribute)?.dbName ?? attribute),
    encode: (attribute, text) =>
      fieldOf(attribute)?.type !== "Json" ? text : text === null ? DbNull : JSON.parse(text),
    fromDriver: (attribute, value) => FROM_DRIVER[fieldOf(attribute)?.type ?? ""]?.(value as never),
    // Another extension runs inside the same call, and may fail with the error of a statement of its own.
    isRefusal(error) {
      const { code, meta } = (error ?? {}) as { code?: string; meta?: { modelName?: string } };
      return meta?.modelName === name && (code === "P2025" || isDatabaseRefusal(error));
    },

    // These are for jobs and attachers. A call such as `updateWithFiles` brings its own, with the app's arguments.
    find: async (row, handle) => (await delegateOf(handle).findFirst({ where: row, omit })) ?? undefined,
    insert: async (data, handle) => delegateOf(handle).create(guard.allow({ data, omit })),
    update: async (row, data, handle) => delegateOf(handle).update(guard.allow({ where: uniqueOf(row), data, omit })),
    delete: async (row, handle) => (await delegateOf(handle).deleteMany({ where: row })).count as number,
  };
}

export function modelOf({ _runtimeDataModel: { models } }: Client, property: string): [name: string, model: Model] {
  const propertyFor = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
  const found = Object.entries(models).find(([name]) => propertyFor(name) === property);
  if (found) return found;
  throw new ConfigurationError(
    `Prisma has no model "${property}". It has ${Object.keys(models).map(propertyFor).join(", ")}.`,
  );
}

/** An `omit` that overrules the client's own. */
export function nothingOf({ fields }: Model): Record<string, false> {
  return Object.fromEntries(fields.filter(({ kind }) => kind !== "object").map(({ name }) => [name, false]));
}

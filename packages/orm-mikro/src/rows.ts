import { type Sql, SqlRows, type SqlTable, shared } from "@holdfast/core/adapter";
import type { EntityManager, EntityMetadata } from "@mikro-orm/core";
import { ownRows } from "./inheritance.js";
import { type Entity, propertyIn } from "./internals.js";
import { toColumnValue } from "./property-value.js";
import { dialectOf, keyColumnsOf, keyCondition } from "./table.js";
import { alone, type InTransaction, inside } from "./transactions.js";

export type MikroRows = SqlRows<Entity, InTransaction>;

const tables = shared(
  "orm-mikro.tables",
  () => new WeakMap<EntityMetadata, WeakMap<object, Map<string | undefined, MikroRows>>>(),
);

export function rowsOf(em: EntityManager, meta: EntityMetadata, entitySchema?: string): MikroRows {
  const chosen = meta.schema && meta.schema !== "*" ? meta.schema : (entitySchema ?? em.config.get("schema"));
  // MikroORM leaves the default schema out of its statements, so that the search_path decides. Ours must do the same.
  const schema = chosen === em.getPlatform().getDefaultSchemaName() ? undefined : chosen;
  const byDriver = tables.get(meta) ?? new WeakMap();
  const bySchema = byDriver.get(em.getDriver()) ?? new Map();
  const rows: MikroRows = bySchema.get(schema) ?? new SqlRows(tableOf(em, meta, schema));
  tables.set(meta, byDriver.set(em.getDriver(), bySchema.set(schema, rows)));
  return rows;
}

function tableOf(
  manager: EntityManager,
  meta: EntityMetadata,
  schema: string | undefined,
): SqlTable<Entity, InTransaction> {
  const em = manager.fork({ clear: true, useContext: false, disableContextResolution: true });
  const platform = em.getPlatform();
  const dialect = dialectOf(platform);
  const quote = (identifier: string): string => platform.quoteIdentifier(identifier);
  const isQualified = schema && dialect !== "sqlite" && !meta.tableName.includes(".");
  const run = (sql: Sql, method: "all" | "run", transaction: InTransaction | undefined): Promise<unknown> => {
    const [text, parameters] = render(em, meta, sql);
    return em.getConnection("write").execute(text, parameters as never[], method, transaction?.getTransactionContext());
  };
  return {
    dialect,
    name: quote(isQualified ? `${schema}.${meta.tableName}` : meta.tableName),
    keys: keyColumnsOf(meta).map(({ name, column, property }) => ({
      attribute: name,
      column,
      select: property.customType?.convertToJSValueSQL?.(quote(column), platform),
    })),
    ownRows: ownRows(em, meta, quote),
    quote,
    columnOf: (attribute) => propertyIn(meta, attribute).fieldNames[0] as string,
    select: (sql, transaction) => run(sql, "all", transaction) as Promise<Record<string, unknown>[]>,
    execute: async (sql, transaction) =>
      ((await run(sql, "run", transaction)) as { affectedRows: number }).affectedRows,
    alone: (work) => alone(em, (context) => work(context && inside(context))),
    find(key) {
      // The data property may be one of them.
      const populate = meta.props.filter(({ lazy }) => lazy).map(({ name }) => name) as never;
      const options = { filters: false, cache: false, connectionType: "write", schema, populate } as const;
      const reader = em.fork({ disableContextResolution: true });
      return reader.findOne<Entity>(meta.class, keyCondition(meta, key, platform) as never, options);
    },
  };
}

// A key is in the database's form already.
function render(em: EntityManager, meta: EntityMetadata, sql: Sql): [text: string, parameters: unknown[]] {
  const platform = em.getPlatform();
  const parameters: unknown[] = [];
  const parts = sql.map((part) => {
    if (typeof part === "string") return part;
    const { attribute, value } = part;
    const key = keyColumnsOf(meta).find(({ name }) => name === attribute);
    parameters.push(
      key || attribute === undefined ? value : toColumnValue(propertyIn(meta, attribute), value, platform),
    );
    return key?.property.customType?.convertToDatabaseValueSQL?.("?", platform) ?? "?";
  });
  return [parts.join(""), parameters];
}

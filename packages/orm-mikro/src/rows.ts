import {
  type ColumnSql,
  columnSql,
  type Row,
  type RowAccess,
  type RowKey,
  type RowText,
  type RowValues,
} from "@holdfast/core";
import type { EntityManager, EntityMetadata, EntityProperty, Platform } from "@mikro-orm/core";
import type { Entity } from "./internals.js";
import { toColumnValue } from "./property-value.js";
import { dialectOf, type KeyColumn, keyColumnsOf, keyCondition, rowKey } from "./table.js";

interface Sql {
  readonly text: string;
  readonly parameters: readonly unknown[];
}

/** Core's queries, on one table. They are plain SQL, which no filter, hook, version or identity map takes part in. */
export class MikroRows implements RowAccess<Entity, EntityManager> {
  readonly #em: EntityManager;
  readonly #meta: EntityMetadata;
  readonly #schema: string | undefined;
  readonly #platform: Platform;
  readonly #dialect: string;
  readonly #keys: readonly KeyColumn[];

  constructor(em: EntityManager, meta: EntityMetadata, schema: string | undefined) {
    this.#em = em.fork({ clear: true, useContext: false, disableContextResolution: true });
    this.#meta = meta;
    this.#schema = schema;
    this.#platform = em.getPlatform();
    this.#dialect = dialectOf(this.#platform);
    this.#keys = keyColumnsOf(meta);
  }

  async read(key: RowKey, attributes: readonly string[], em?: EntityManager): Promise<RowText | null> {
    // The lock that an UPDATE takes. SQLite has no row locks, and MikroORM gives it a single connection.
    const lock =
      !em || this.#dialect === "sqlite" ? "" : this.#dialect === "postgres" ? "for no key update" : "for update";
    const [row] = await this.#select(attributes, this.#compare(this.#keys, key, "="), lock, em);
    return row?.text ?? null;
  }

  async swap(
    key: RowKey,
    attribute: string,
    expected: string | null,
    values: RowValues,
    em?: EntityManager,
  ): Promise<boolean> {
    const where = this.#compare(this.#keys, key, "=");
    const assignments = Object.keys(values).map((name) => `${this.#column(name)} = ?`);
    const stored = Object.entries(values).map(([name, value]) =>
      toColumnValue(this.#property(name), value, this.#platform),
    );
    const text = `update ${this.#table()} set ${assignments.join(", ")} where ${where.text} and ${this.#sql(attribute).equals(expected)}`;
    const result = await this.#execute({ text, parameters: [...stored, ...where.parameters] }, "run", em);
    return (result as { affectedRows: number }).affectedRows > 0;
  }

  page(attributes: readonly string[], after: RowKey | undefined, limit: number): Promise<Row[]> {
    const steps = after
      ? this.#keys.map((_key, index) => this.#compare(this.#keys.slice(0, index + 1), after, ">"))
      : [];
    const where = join([join(steps, "or"), this.#ownRows()], "and");
    const order = this.#keys.map(({ column }) => this.#platform.quoteIdentifier(column)).join(", ");
    return this.#select(attributes, where, `order by ${order} limit ${Math.trunc(limit)}`);
  }

  find(key: RowKey): Promise<Entity | null> {
    const em = this.#em.fork({ disableContextResolution: true });
    // The data property may be one of them.
    const populate = this.#meta.props.filter(({ lazy }) => lazy).map(({ name }) => name) as never;
    const options = { filters: false, connectionType: "write", schema: this.#schema, populate } as const;
    return em.findOne<Entity>(this.#meta.class, keyCondition(this.#meta, key, this.#platform) as never, options);
  }

  async #select(attributes: readonly string[], where: Sql, ending: string, em?: EntityManager): Promise<Row[]> {
    const columns = attributes.map((name) => this.#sql(name));
    const keys = this.#keys.map(({ column, property }) => {
      const quoted = this.#platform.quoteIdentifier(column);
      return property.customType?.convertToJSValueSQL?.(quoted, this.#platform) ?? quoted;
    });
    const selected = [...keys, ...columns.map(({ select }) => select)].map(
      (expression, index) => `${expression} as c${index}`,
    );
    const text = `select ${selected.join(", ")} from ${this.#table()} where ${where.text} ${ending}`;
    const rows = (await this.#execute({ text, parameters: where.parameters }, "all", em)) as Record<string, unknown>[];
    return rows.map((row) => ({
      key: rowKey(
        this.#meta,
        keys.map((_key, index) => row[`c${index}`]),
      ),
      text: Object.fromEntries(
        attributes.map((name, index) => [name, columns[index]?.decode(row[`c${keys.length + index}`]) ?? null]),
      ),
    }));
  }

  #execute({ text, parameters }: Sql, method: "all" | "run", em: EntityManager | undefined): Promise<unknown> {
    return this.#em
      .getConnection("write")
      .execute(text, [...parameters] as never[], method, em?.getTransactionContext());
  }

  /** All but the last column equal the key's, and the last compares by `operator`. */
  #compare(keys: readonly KeyColumn[], key: RowKey, operator: string): Sql {
    const parts = keys.map(({ name, column, property }, index) => {
      const value = property.customType?.convertToDatabaseValueSQL?.("?", this.#platform) ?? "?";
      return {
        text: `${this.#platform.quoteIdentifier(column)} ${index === keys.length - 1 ? operator : "="} ${value}`,
        parameters: [key[name]],
      };
    });
    return join(parts, "and");
  }

  // With single-table inheritance each class is a model of its own. A row of no known class still names its files.
  #ownRows(): Sql {
    const { discriminatorValue, root } = this.#meta;
    const others = Object.keys(root.discriminatorMap ?? {}).filter((value) => value !== String(discriminatorValue));
    const attribute = root.discriminatorColumn;
    if (!attribute || !root.properties[attribute]?.fieldNames || others.length === 0) return join([], "and");
    const column = this.#column(attribute);
    return { text: `${column} is null or ${column} not in (${others.map(() => "?").join(", ")})`, parameters: others };
  }

  #table(): string {
    const { tableName } = this.#meta;
    const isQualified = this.#schema && this.#dialect !== "sqlite" && !tableName.includes(".");
    return this.#platform.quoteIdentifier(isQualified ? `${this.#schema}.${tableName}` : tableName);
  }

  #sql(attribute: string): ColumnSql {
    return columnSql(this.#dialect, this.#column(attribute));
  }

  #column(attribute: string): string {
    return this.#platform.quoteIdentifier(this.#property(attribute).fieldNames[0] as string);
  }

  #property(attribute: string): EntityProperty {
    return (this.#meta.properties[attribute] ?? this.#meta.root.properties[attribute]) as EntityProperty;
  }
}

function join(parts: readonly Sql[], operator: "and" | "or"): Sql {
  const text = parts.map((part) => `(${part.text})`).join(` ${operator} `) || "1 = 1";
  return { text, parameters: parts.flatMap((part) => part.parameters) };
}

const tables = new WeakMap<EntityMetadata, WeakMap<object, Map<string | undefined, MikroRows>>>();

export function rowsOf(em: EntityManager, meta: EntityMetadata, entitySchema?: string): MikroRows {
  const schema = meta.schema && meta.schema !== "*" ? meta.schema : (entitySchema ?? em.config.get("schema"));
  const byDriver = tables.get(meta) ?? new WeakMap();
  const bySchema = byDriver.get(em.getDriver()) ?? new Map();
  const rows: MikroRows = bySchema.get(schema) ?? new MikroRows(em, meta, schema);
  tables.set(meta, byDriver.set(em.getDriver(), bySchema.set(schema, rows)));
  return rows;
}

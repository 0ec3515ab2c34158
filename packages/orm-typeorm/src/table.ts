import { ConfigurationError } from "@holdfast/core";
import { isDatabaseRefusal, type TableDefinition } from "@holdfast/core/adapter";
import type { DataSource, EntityManager, EntityMetadata } from "typeorm";
import { allowFiles } from "./guard.js";
import { type ColumnMetadata, fileColumnsOf } from "./transformer.js";

export function defineTable({ driver }: DataSource, metadata: EntityMetadata): TableDefinition<EntityManager> {
  const { name, target, tableName, primaryColumns } = metadata;
  const files = fileColumnsOf(metadata);
  if (files.length === 0)
    throw new ConfigurationError(`${name} has no attachments. Declare one with attachment() or @Attachment().`);
  const nested = [...files, ...primaryColumns].find((column) => column.embeddedMetadata || column.isVirtual);
  if (nested) {
    throw new ConfigurationError(
      `${name} has attachments, so its "${nested.propertyPath}" has to be a column of the entity itself.`,
    );
  }
  const data = new Map(files.map((column) => [`${column.propertyName}Data`, column]));
  const columnFor = (attribute: string): ColumnMetadata | undefined =>
    data.get(attribute) ?? metadata.findColumnWithPropertyPath(attribute);
  // Those with `select: false`.
  const hidden = files.filter(({ isSelect }) => !isSelect).map(({ propertyName }) => propertyName);
  const build = (values: object): object => Object.assign(metadata.create(), values);

  return {
    model: name,
    path: driver.options.type === "better-sqlite3" ? [tableName] : metadata.tablePath.split("."),
    key: primaryColumns.map(({ propertyName }) => propertyName),
    files: Object.fromEntries(files.map(({ propertyName, transformer }) => [propertyName, transformer.declaration])),
    rowsHave: "file",
    returnsRows: false,
    build,
    columnOf: (attribute) => columnFor(attribute)?.databaseName,
    encode: (attribute, text) => data.get(attribute)?.transformer.carrying(text),
    toDriver: (attribute, value) => driver.preparePersistentValue(value, columnFor(attribute) as ColumnMetadata),
    fromDriver: (attribute, value) => driver.prepareHydratedValue(value, columnFor(attribute) as ColumnMetadata),
    // A listener runs inside the same call, and may fail with the error of a statement of its own.
    isRefusal(error) {
      const table = /^(?:insert into|update|delete from) (\S+)/i.exec(
        String((error as { query?: string })?.query),
      )?.[1];
      return Boolean(table?.endsWith(driver.escape(tableName))) && isDatabaseRefusal(error);
    },

    async find(key, manager) {
      const found = await manager.findOne(target, { where: key as never, withDeleted: true, cache: false });
      if (!found || hidden.length === 0) return found ?? undefined;
      const query = manager.createQueryBuilder(target, "row").where(key).withDeleted().cache(false);
      const withFiles = await query.addSelect(hidden.map((property) => `row.${property}`)).getOne();
      for (const property of hidden) found[property] = withFiles?.[property];
      return withFiles ? found : undefined;
    },
    async insert(values, manager) {
      // What the class gives an attachment's field is no value for its column.
      const empty = Object.fromEntries(files.map(({ propertyName }) => [propertyName, undefined]));
      const query = manager
        .createQueryBuilder()
        .insert()
        .into(target)
        .values(build({ ...empty, ...values }));
      return (await allowFiles(query).execute()).identifiers[0] ?? {};
    },
    async update(key, values, manager) {
      const { affected } = await allowFiles(
        manager.createQueryBuilder().update(target).set(values).where(key),
      ).execute();
      return affected
        ? Object.fromEntries(Object.keys(key).map((part) => [part, values[part] ?? key[part]]))
        : undefined;
    },
    delete: async (key, manager) =>
      (await manager.createQueryBuilder().delete().from(target).where(key).execute()).affected ?? 0,
  };
}

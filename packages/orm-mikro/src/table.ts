import type { RowKey } from "@holdfast/core";
import type { EntityMetadata, EntityProperty, Platform } from "@mikro-orm/core";

export interface KeyColumn {
  /** Its name in a `RowKey`: the property's, or the column's where a relation has several. */
  readonly name: string;
  readonly column: string;
  readonly property: EntityProperty;
}

const keyColumns = new WeakMap<EntityMetadata, KeyColumn[]>();

export function keyColumnsOf(meta: EntityMetadata): KeyColumn[] {
  const columns =
    keyColumns.get(meta) ??
    meta.getPrimaryProps().flatMap((property) =>
      property.fieldNames.map((column) => ({
        name: property.fieldNames.length > 1 ? column : property.name,
        column,
        property,
      })),
    );
  keyColumns.set(meta, columns);
  return columns;
}

export function rowKey(meta: EntityMetadata, values: readonly unknown[]): RowKey {
  return Object.fromEntries(keyColumnsOf(meta).map(({ name }, index) => [name, values[index]]));
}

/** A key as a condition for `findOne`, which converts custom types itself. */
export function keyCondition(meta: EntityMetadata, key: RowKey, platform: Platform): Record<string, unknown> {
  const keyValue = ({ name, fieldNames, customType }: EntityProperty): unknown => {
    if (fieldNames.length > 1) return fieldNames.map((column) => key[column]);
    return customType ? customType.convertToJSValue(key[name], platform) : key[name];
  };
  return Object.fromEntries(meta.getPrimaryProps().map((property) => [property.name, keyValue(property)]));
}

export function dialectOf(platform: Platform): string {
  for (let type = Object.getPrototypeOf(platform); type; type = Object.getPrototypeOf(type)) {
    const dialect = /postgres|mariadb|mysql|sqlite/i.exec(type.constructor.name)?.[0];
    if (dialect) return dialect.toLowerCase();
  }
  return platform.constructor.name;
}

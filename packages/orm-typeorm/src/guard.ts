import { shared, wrapMethod } from "@holdfast/core/adapter";
import {
  type EntityMetadata,
  InsertQueryBuilder,
  type ObjectLiteral,
  type QueryBuilder,
  UpdateQueryBuilder,
} from "typeorm";
import { type ColumnMetadata, type FileTransformer, fileColumnsOf } from "./transformer.js";

type Builder = QueryBuilder<ObjectLiteral>;
type FileColumn = ColumnMetadata & { transformer: FileTransformer };

const own = shared("orm-typeorm.ownBuilders", () => new WeakSet<object>());

/** Lets this query write the files' columns. */
export function allowFiles<B extends Builder>(builder: B): B {
  own.add(builder);
  return builder;
}

/** The columns have `insert: false` and `update: false`. This refuses what gets past those, or would be dropped unsaid. */
export function guardWrites(): void {
  for (const { prototype } of [InsertQueryBuilder, UpdateQueryBuilder]) {
    wrapMethod(prototype, "getQuery", (builder: Builder, getQuery: () => string) => {
      const columns = entitiesOf(builder).flatMap(fileColumnsOf);
      if (own.has(builder)) return whileWritable(columns, getQuery);
      for (const column of columns) check(builder, column);
      return getQuery();
    });
  }
}

// TypeORM does not know its own table when a query puts a schema before the name.
function entitiesOf({ expressionMap: { mainAlias }, dataSource }: Builder): EntityMetadata[] {
  if (mainAlias?.hasMetadata) return [mainAlias.metadata];
  const name = mainAlias?.tablePath?.split(".").at(-1);
  return dataSource.entityMetadatas.filter(({ tableName }) => tableName === name);
}

function check({ expressionMap }: Builder, column: FileColumn): void {
  const { insertColumns, onUpdate, valuesSet } = expressionMap;
  const { propertyPath, databaseName, transformer } = column;
  const overwritten = [onUpdate?.overwrite ?? [], onUpdate?.columns ?? []].flat();
  if ([...insertColumns, ...overwritten].some((name) => name === propertyPath || name === databaseName))
    throw transformer.refusal();
  for (const values of [valuesSet ?? []].flat()) {
    if (!expressionMap.mainAlias?.hasMetadata && databaseName in values) throw transformer.refusal();
    transformer.assertIsNoUpload(column.getEntityValue(values));
  }
}

// Building the SQL takes no turn of the event loop, so no other query sees the columns this way.
function whileWritable(columns: readonly FileColumn[], build: () => string): string {
  for (const column of columns) Object.assign(column, { isInsert: true, isUpdate: true });
  try {
    return build();
  } finally {
    for (const column of columns) Object.assign(column, { isInsert: false, isUpdate: false });
  }
}

import { type AttachedModel, ConfigurationError } from "@holdfast/core";
import { AttachedTable, type SqlDriver, type TableDefinition } from "@holdfast/core/adapter";
import type {
  DataSource,
  EntityManager,
  EntityMetadata,
  EntityTarget,
  ObjectLiteral,
  QueryDeepPartialEntity,
} from "typeorm";
import { type IsolationLevel, TypeormDriver } from "./driver.js";
import { defineTable } from "./table.js";
import { fileColumnsOf } from "./transformer.js";

/** The writes of one entity. */
export type TableFiles<Entity extends ObjectLiteral> = AttachedTable<{
  row: Entity;
  insert: QueryDeepPartialEntity<Entity>;
  update: QueryDeepPartialEntity<Entity>;
  files: Entity;
  transaction: EntityManager;
}>;

export interface AttachedDatabase {
  /** For `runJob` and the command line: every entity that has an attachment. The data source has to be initialised. */
  readonly models: readonly AttachedModel[];
  table<Entity extends ObjectLiteral>(entity: EntityTarget<Entity>): TableFiles<Entity>;
  /** TypeORM's own `transaction` works too. On SQLite, this one also waits for any other to end. */
  transaction<Result>(work: (manager: EntityManager) => Promise<Result>, isolation?: IsolationLevel): Promise<Result>;
}

/**
 * Keeps files in step with the rows of a TypeORM data source, which need not be initialised yet.
 *
 * @example
 * const files = attachments(dataSource);
 * const photo = await files.table(Photo).insert({ image: upload });
 */
export function attachments(dataSource: DataSource): AttachedDatabase {
  const driver = new TypeormDriver(dataSource);
  const tables = new Map<unknown, AttachedTable>();

  function entities(): EntityMetadata[] {
    if (dataSource.isInitialized) return dataSource.entityMetadatas;
    throw new ConfigurationError(
      "The data source does not know its entities yet. Await dataSource.initialize() first.",
    );
  }

  function table(entity: EntityTarget<ObjectLiteral>): AttachedTable {
    const define = (): TableDefinition<unknown> => {
      entities();
      return defineTable(dataSource, dataSource.getMetadata(entity)) as TableDefinition<unknown>;
    };
    const target =
      typeof entity === "object" && "options" in entity ? (entity.options.target ?? entity.options.name) : entity;
    const attached = tables.get(target) ?? new AttachedTable(driver as SqlDriver<unknown>, define);
    tables.set(target, attached);
    if (dataSource.isInitialized) void attached.model;
    return attached;
  }

  return {
    get models() {
      const attached = entities().filter(
        (metadata) => metadata.tableType !== "view" && fileColumnsOf(metadata).length > 0,
      );
      return attached.map(({ target }) => table(target).model);
    },
    table: table as never,
    transaction: (work, isolation) => driver.run(work, isolation),
  };
}

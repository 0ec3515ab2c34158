import { type Attachment, UnsupportedOperationError } from "@holdfast/core";
import { inUnit, wrapMethod, wrapOnce } from "@holdfast/core/adapter";
import { EntityManager, type EntityMetadata, Utils } from "@mikro-orm/core";
import { reachedBy } from "./attached-entities.js";
import { deleteRows } from "./deletes.js";
import { sendStatements } from "./flush.js";
import { assignOnCreate, uncoverAccessors } from "./hydration.js";
import { afterFlush, aroundStatements, type Entity, metaOf } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";
import { endFlush } from "./subscriber.js";
import { alone, unitOf, watchTransactions } from "./transactions.js";

type Call = (...parameters: unknown[]) => Promise<unknown>;

const CREATE = "Use em.create() and flush().";
const UPDATE = "Load the entities, assign the attachment and flush().";

/** These methods emit no event, or one that comes too late. They change nothing for an entity without attachments. */
export function wrapManagerMethods(): void {
  wrapOnce(EntityManager.prototype, "orm-mikro.orm", wrapAll);
}

function wrapAll(): void {
  assignOnCreate();
  uncoverAccessors();
  aroundStatements(sendStatements);
  afterFlush(endFlush);
  for (const method of ["insert", "insertMany"]) refuseAttachments(method, 1, CREATE);
  for (const method of ["upsert", "upsertMany"]) refuseAttachments(method, 1, UPDATE);
  refuseAttachments("nativeUpdate", 2, UPDATE);
  wrapMethod(EntityManager.prototype, "nativeDelete", nativeDelete);
  if ("clone" in EntityManager.prototype) wrapMethod(EntityManager.prototype, "clone", cloneWithoutFiles);
  wrapMethod(EntityManager.prototype, "refresh", async (_em, refresh: Call, entity: unknown, ...rest: unknown[]) => {
    findAttachments((entity as Entity).constructor)?.reset(entity as Entity);
    return refresh(entity, ...rest);
  });
}

function refuseAttachments(method: string, dataIndex: number, mend: string): void {
  wrapMethod(EntityManager.prototype, method, async (em: EntityManager, original: Call, ...parameters: unknown[]) => {
    const data = parameters[dataIndex];
    const declared = data === undefined ? undefined : metaFor(em, parameters[0]);
    // An upsert also writes the columns that it is told to merge, with null where its data has none.
    const merged = parameters.flatMap(
      (one) => (one as { onConflictMergeFields?: string[] })?.onConflictMergeFields ?? [],
    );
    for (const row of [data ?? parameters[0]].flat() as Entity[]) {
      const own = typeof row?.constructor === "function" && findAttachments(row.constructor);
      const meta = own ? metaOf(row) : declared;
      const name =
        (own ? unwritable(own, row) : writtenBy(em, meta, row)) ??
        writtenBy(em, meta, Object.fromEntries(merged.map((name) => [name, null])));
      if (name)
        throw new UnsupportedOperationError(
          `em.${method}() cannot write attachment "${name}" of ${meta?.className}. ${mend}`,
        );
      // An entity's empty column may be an initialiser's or out of date, and must not be written over the row's file.
      if (own && mend === UPDATE) for (const { attribute } of own.all) row[attribute] = undefined;
    }
    return original(...parameters);
  });
}

// Writing an entity whole would also write its data, which may be stale or belong to another row.
function unwritable(set: Attachments, entity: Entity): string | undefined {
  return set.changed(entity)[0] ?? set.all.find(({ attribute }) => entity[attribute] != null)?.name;
}

// These calls take a column's own name too, as a row from raw SQL has it.
function writtenBy(
  em: EntityManager,
  meta: EntityMetadata | undefined,
  values: Entity | undefined,
): string | undefined {
  const isWritten = (attachment: Attachment): boolean =>
    attachment.isWrittenBy(values) ||
    values?.[meta?.properties[attachment.attribute]?.fieldNames?.[0] ?? attachment.column] !== undefined;
  return reachedBy(em, meta)
    .flatMap(({ all }) => all)
    .find(isWritten)?.name;
}

// The database copies the row, and two rows must never name one file.
async function cloneWithoutFiles(em: EntityManager, clone: Call, ...parameters: unknown[]): Promise<unknown> {
  const isEntity = Utils.isEntity(parameters[0]);
  const meta = isEntity ? metaOf(parameters[0] as Entity) : metaFor(em, parameters[0]);
  const attributes = reachedBy(em, meta).flatMap(({ all }) => all.flatMap((attachment) => attachment.attributes));
  if (attributes.length === 0) return clone(...parameters);
  const at = isEntity ? 1 : 2;
  const overrides = parameters[at] as Entity | undefined;
  const name = writtenBy(em, meta, overrides);
  if (name)
    throw new UnsupportedOperationError(
      `em.clone() cannot write attachment "${name}" of ${meta?.className}. ${UPDATE}`,
    );
  parameters[at] = { ...overrides, ...Object.fromEntries(attributes.map((attribute) => [attribute, null])) };
  return clone(...parameters);
}

async function nativeDelete(manager: EntityManager, original: Call, ...parameters: unknown[]): Promise<unknown> {
  const [type, where, options] = parameters;
  if (reachedBy(manager, metaFor(manager, type)).length === 0) return original(...parameters);
  const em = manager.getContext(false);
  watchTransactions(em);
  const { filters, schema, ctx } = (options ?? {}) as { filters?: false; schema?: string; ctx?: object };
  const deleteIn = (context?: object): Promise<number> =>
    inUnit(unitOf(em, context), async (unit) => {
      const reader = em.fork({ keepTransactionContext: true, disableContextResolution: true });
      if (context) reader.setTransactionContext(context);
      const found = await reader.find(type as never, where as never, {
        filters,
        schema,
        cache: false,
        connectionType: "write",
      });
      const run = (): Promise<unknown> =>
        original(type, where, { ...(options as object), ...(context && { ctx: context }) });
      return deleteRows(found as Entity[], unit, false, run as () => Promise<number>);
    });
  return ctx || em.isInTransaction() ? deleteIn(ctx) : alone(em, deleteIn);
}

function metaFor(em: EntityManager, type: unknown): EntityMetadata | undefined {
  const isName = typeof type === "function" || typeof type === "string";
  const given = isName ? type : (type as { meta?: EntityMetadata })?.meta?.class;
  return given ? em.getMetadata().find(given as never) : undefined;
}

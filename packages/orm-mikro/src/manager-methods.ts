import { UnsupportedOperationError } from "@holdfast/core";
import { inUnit, wrapMethod } from "@holdfast/core/adapter";
import { EntityManager, type EntityMetadata } from "@mikro-orm/core";
import { deleteRows } from "./deletes.js";
import { Flush } from "./flush.js";
import { assignOnCreate } from "./hydration.js";
import { aroundStatements, type Entity } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";
import { unitOf, watchTransactions } from "./transactions.js";

type Call = (...parameters: unknown[]) => Promise<unknown>;

const CREATE = "Use em.create() and flush().";
const UPDATE = "Load the entities, assign the attachment and flush().";

let isWrapped = false;

/** These methods emit no event, or one that comes too late. They change nothing for an entity without attachments. */
export function wrapManagerMethods(): void {
  if (isWrapped) return;
  isWrapped = true;
  assignOnCreate();
  aroundStatements(Flush.send);
  for (const method of ["insert", "insertMany"]) refuseAttachments(method, 1, CREATE);
  for (const method of ["upsert", "upsertMany"]) refuseAttachments(method, 1, UPDATE);
  refuseAttachments("nativeUpdate", 2, UPDATE);
  wrapMethod(EntityManager.prototype, "nativeDelete", nativeDelete);
  wrapMethod(EntityManager.prototype, "refresh", async (_em, refresh: Call, entity: unknown, ...rest: unknown[]) => {
    findAttachments((entity as Entity).constructor)?.reset(entity as Entity);
    return refresh(entity, ...rest);
  });
}

function refuseAttachments(method: string, dataIndex: number, mend: string): void {
  wrapMethod(EntityManager.prototype, method, async (em: EntityManager, original: Call, ...parameters: unknown[]) => {
    const data = parameters[dataIndex];
    const declared = data === undefined ? null : setOf(em, parameters[0]);
    for (const row of [data ?? parameters[0]].flat() as Entity[]) {
      const own = row?.constructor && findAttachments(row.constructor);
      const name = own ? unwritable(own, row) : declared && givenAttachment(declared, row);
      if (name)
        throw new UnsupportedOperationError(
          `em.${method}() cannot write attachment "${name}" of ${(own || declared)?.name}. ${mend}`,
        );
    }
    return original(...parameters);
  });
}

// Writing an entity whole would also write its data, which may be stale or belong to another row.
function unwritable(set: Attachments, entity: Entity): string | undefined {
  return set.changed(entity)[0] ?? set.all.find(({ attribute }) => entity[attribute] != null)?.name;
}

function givenAttachment(set: Attachments, values: Entity | undefined): string | undefined {
  return set.all.find((attachment) => attachment.isWrittenBy(values))?.name;
}

async function nativeDelete(manager: EntityManager, original: Call, ...parameters: unknown[]): Promise<unknown> {
  const [type, where, options] = parameters;
  const set = setOf(manager, type);
  if (!set) return original(...parameters);
  const em = manager.getContext(false);
  watchTransactions(em);
  return inUnit(unitOf(em), async (unit) => {
    const { filters, schema } = (options ?? {}) as { filters?: false; schema?: string };
    const reader = em.fork({ keepTransactionContext: true, disableContextResolution: true });
    const found = await reader.find(type as never, where as never, { filters, schema, connectionType: "write" });
    return deleteRows(found as Entity[], unit, false, () => original(...parameters) as Promise<number>);
  });
}

function setOf(em: EntityManager, type: unknown): Attachments | null {
  const meta: EntityMetadata | undefined =
    typeof type === "function" || typeof type === "string"
      ? em.getMetadata().find(type as never)
      : (type as { meta?: EntityMetadata })?.meta;
  return meta?.class ? findAttachments(meta.class) : null;
}

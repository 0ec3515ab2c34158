import { type Attachment, ConfigurationError } from "@holdfast/core";
import { AttachmentSet, shared } from "@holdfast/core/adapter";
import { mikroAccess } from "./access.js";
import { addDeclaration, type Declaration, declarationCount, declarationsOf } from "./declarations.js";
import { type Entity, type EntityClass, entityName } from "./internals.js";
import type { InTransaction } from "./transactions.js";

export type Attachments = AttachmentSet<Entity, InTransaction>;

type Class = { readonly name: string };

/** A class's set, as it was when there had been `count` declarations. */
interface Known {
  readonly set: Attachments | null;
  readonly declarations: readonly Declaration[];
  readonly count: number;
}

const sets = shared("orm-mikro.sets", () => new WeakMap<object, Known>());

export function declare(type: Class, declaration: Declaration): Attachment {
  const set = findAttachments(type) ?? newSet(type);
  const attachment = declaration.addTo(set);
  addDeclaration(type, declaration, attachment.attribute);
  remember(type, set);
  return attachment;
}

/** A class's attachments, inherited ones included. */
export function findAttachments(type: Class): Attachments | null {
  const known = sets.get(type);
  if (known?.count === declarationCount()) return known.set;
  let set = known?.set ?? null;
  for (const { declaration } of declarationsOf(type)) {
    set ??= newSet(type);
    if (!known?.declarations.includes(declaration)) declaration.addTo(set);
  }
  remember(type, set);
  return set;
}

export function requireAttachments(entity: object): Attachments {
  const set = findAttachments(entity.constructor);
  if (set) return set;
  throw new ConfigurationError(
    `${entityName(entity.constructor)} has no attachments. Declare one with hasAttachment() or @Attachment().`,
  );
}

function remember(type: Class, set: Attachments | null): void {
  const declarations = declarationsOf(type).map(({ declaration }) => declaration);
  sets.set(type, { set, declarations, count: declarationCount() });
}

function newSet(type: Class): Attachments {
  const set: Attachments = new AttachmentSet(
    type.name,
    mikroAccess(type as EntityClass, () => set),
  );
  return set;
}

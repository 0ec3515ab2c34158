import { type Attachment, ConfigurationError } from "@holdfast/core";
import { AttachmentSet } from "@holdfast/core/adapter";
import { mikroAccess } from "./access.js";
import { addDeclaration, type Declaration, declarationsOf } from "./declarations.js";
import type { Entity } from "./internals.js";
import type { InTransaction } from "./rows.js";

export type Attachments = AttachmentSet<Entity, InTransaction>;

type Class = { readonly name: string };

const sets = new WeakMap<object, Attachments | null>();

export function declare(type: Class, ...declaration: Declaration): Attachment {
  const set = findAttachments(type) ?? newSet(type);
  const attachment = set.add(...declaration);
  addDeclaration(type, declaration, attachment.attribute);
  sets.set(type, set);
  return attachment;
}

/** A class's attachments, inherited ones included. */
export function findAttachments(type: Class): Attachments | null {
  let set = sets.get(type);
  if (set === undefined) {
    const inherited = declarationsOf(type);
    set = inherited.length > 0 ? newSet(type) : null;
    for (const { declaration } of inherited) set?.add(...declaration);
    sets.set(type, set);
  }
  return set;
}

export function requireAttachments(entity: object): Attachments {
  const set = findAttachments(entity.constructor);
  if (set) return set;
  throw new ConfigurationError(
    `${entity.constructor.name} has no attachments. Declare one with hasAttachment() or @Attachment().`,
  );
}

function newSet({ name }: Class): Attachments {
  const set: Attachments = new AttachmentSet(
    name,
    mikroAccess(() => set),
  );
  return set;
}

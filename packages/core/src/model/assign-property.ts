import { assign, cancel, setRemoveFlag } from "../change/assign.js";
import type { AttachmentState } from "../change/attachment-state.js";
import { refused } from "../change/client-file.js";
import type { Input } from "../engine/slots.js";
import { addItems, assignItems, removeItems, reorderItems } from "../list/edit-list.js";
import { ListState } from "../list/list-state.js";
import type { Attachable } from "../source/to-source.js";
import type { Link } from "./link.js";

const NOT_TEXT = { code: "not_text", message: "must be given as text", params: {} };

/** Does what setting one of an attachment's `properties` stands for. */
export function assignProperty(link: Link, property: string, value: unknown): void {
  const { state } = link;
  if (state instanceof ListState) assignToList(link, state, property, value);
  else assignToSingle(link, state.item(undefined), property, value);
}

function assignToSingle(
  { attachment, owner, record }: Link,
  state: AttachmentState,
  property: string,
  value: unknown,
): void {
  const setter = attachment.setters.get(property);
  // A record with no row has no file to remove, though an upsert or a merge may yet give it both.
  const isCancelled = value === null && state.draft?.turn !== "taken" && owner.records.isNew(record);
  if (setter === "assign" && isCancelled) cancel(state);
  else if (setter === "assign") assign(state, value);
  else if (setter === "remove") setRemoveFlag(state, value);
  else if (typeof setter === "function" && value != null && value !== "") assign(state, fromText(setter, value));
}

const LIST_SETTERS = { assign: assignItems, add: addItems, remove: removeItems, order: reorderItems };

function assignToList({ attachment }: Link, list: ListState, property: string, value: unknown): void {
  const setter = attachment.setters.get(property);
  if (typeof setter === "string") LIST_SETTERS[setter](list, value);
  else if (setter) addItems(list, value, {}, (text) => fromText(setter, text));
}

function fromText(input: Input, value: unknown): Attachable {
  return typeof value === "string" ? input(value) : refused(NOT_TEXT);
}

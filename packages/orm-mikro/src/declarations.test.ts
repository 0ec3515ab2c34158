import { createUploader } from "@holdfast/core";
import { MemoryStorage } from "@holdfast/storage-memory";
import { EntitySchema } from "@mikro-orm/core";
import { expect, it } from "vitest";
import { hasAttachment } from "./index.js";

const uploader = createUploader({ storages: { cache: new MemoryStorage(), store: new MemoryStorage() } });
const schema = () =>
  new EntitySchema({ name: "Photo", properties: { id: { type: "number", primary: true }, title: { type: "string" } } });

it.each([
  ["a name that is taken", () => hasAttachment(schema(), "title", uploader), 'already has a property "title"'],
  ["something that is no entity", () => hasAttachment({}, "image", uploader), "needs an EntitySchema"],
  ["something that is no uploader", () => hasAttachment(schema(), "image", {}), "createUploader()"],
  [
    "a misspelt option",
    () => hasAttachment(schema(), "image", uploader, { requried: true }),
    "`requried` is not an option",
  ],
  [
    "a follower with no dependent",
    () => hasAttachment(schema(), "thumb", uploader, { follow: "image" }),
    "`dependent`",
  ],
])("refuses %s", (_what, declare, message) => expect(declare).toThrow(message));

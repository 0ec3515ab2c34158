import { createUploader, fromBytes, storeDir } from "@holdfast/core";

/** A file whose name says what it holds, so that any row can be checked against the bytes. */
export const file = (text) => fromBytes(text, { filename: `${text}.txt`, contentType: "text/plain" });

export const LIST = "list";

/**
 * The attachments of each model. `hooks` holds what a test wants to happen in a slot.
 * - Photo needs nothing from its row, so outside a transaction it is written once.
 * - Poster has everything that does: a processor, derivatives, and a location that repeats.
 * - Binder's `notes` and `pages` are lists of those two kinds.
 */
export function attachmentsFor({ storages, promote, hooks, hasLists }) {
  const step = (name) => (file, scope) => hooks.step?.(name, file, scope);
  const plain = createUploader({
    storages,
    promote,
    metadata: [async (file) => ({ text: (await file.head(100)).toString() })],
    validate: [
      ({ metadata }) => (metadata.text.startsWith("bad") ? { code: "bad", message: "is bad", params: { n: 1 } } : null),
      ({ metadata }) => (metadata.text.endsWith("ugly") ? "is ugly" : null),
    ],
    inputs: { text: file },
    on: Object.fromEntries(["cached", "validated", "saved", "promoted", "deleted"].map((name) => [name, step(name)])),
    afterUpload: (stash, scope) => hooks.afterUpload?.(stash, scope),
    onError: (error) => hooks.errors.push(error),
  });
  const processed = plain.extend({
    process: [(file, scope) => hooks.process?.(file, scope)],
    derivatives: async (original) => ({ small: fromBytes(`small ${await original.bytes()}`) }),
    location: storeDir(({ model, key, name }) => `${model}/${Object.values(key).join("-")}/${name}`),
  });
  const queued = { enqueue: (job) => hooks.enqueue(JSON.stringify(job)) };
  return {
    Photo: [["image", plain, { metadataColumns: { mime_type: "imageType" } }]],
    Poster: [["image", processed, { metadataColumns: { mime_type: "imageType" } }]],
    Track: [
      ["image", plain],
      ["thumb", processed, { follow: "image", dependent: "destroy" }],
      [
        "backup",
        plain.extend({ process: [(file, scope) => hooks.process?.(file, scope)] }),
        { follow: "image", dependent: "ignore" },
      ],
    ],
    Passport: [["image", processed, { required: true }]],
    Seat: [["image", processed]],
    Scan: [
      ["image", processed, { hooks: false }],
      ["draft", plain, { validations: false }],
    ],
    Report: [["image", processed.extend({ promote: "after-commit", jobs: queued })]],
    ...(hasLists && {
      Binder: [
        ["notes", plain, {}, LIST],
        ["pages", processed, {}, LIST],
        ["letters", processed.extend({ promote: "after-commit", jobs: queued }), {}, LIST],
        ["drafts", processed, { hooks: false }, LIST],
      ],
      Triptych: [["panels", plain, { min: 1, max: 3 }, LIST]],
    }),
  };
}

/** Makes a declaration with the adapter's `hasAttachment` or `hasAttachments`. */
export function declare(adapter, model, [name, uploader, options, kind]) {
  return adapter[kind === LIST ? "hasAttachments" : "hasAttachment"](model, name, uploader, options);
}

export const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

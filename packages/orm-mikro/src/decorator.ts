import {
  type AnyRecord,
  type AttachmentOptions,
  type AttachmentsOptions,
  ConfigurationError,
  type Uploader,
} from "@holdfast/core";
import type { Declaration } from "./declarations.js";
import { declareOn } from "./has-attachment.js";

/**
 * Declares an attachment, with `experimentalDecorators`.
 *
 * @example
 * \@Attachment(images) declare image: FileProperty<typeof images> | null;
 */
export function Attachment<R extends object = AnyRecord>(
  uploader: Uploader<object, unknown>,
  options: AttachmentOptions<R> = {},
): (prototype: object, name: string) => void {
  return decorator("Attachment", (name) => (set) => set.add(name, uploader, options));
}

/**
 * The same for a list.
 *
 * @example
 * \@Attachments(images, { max: 50 }) declare photos: FilesProperty<typeof images>;
 */
export function Attachments<R extends object = AnyRecord>(
  uploader: Uploader<object, unknown>,
  options: AttachmentsOptions<R> = {},
): (prototype: object, name: string) => void {
  return decorator("Attachments", (name) => (set) => set.addList(name, uploader, options));
}

function decorator(
  title: string,
  adding: (name: string) => Declaration["addTo"],
): (prototype: object, name: string) => void {
  return (prototype, name) => {
    if (typeof name !== "string") {
      throw new ConfigurationError(
        `@${title}() needs \`experimentalDecorators\`. With standard ones, call has${title}() after the class.`,
      );
    }
    declareOn(`@${title}`, prototype.constructor, { name, addTo: adding(name) });
  };
}

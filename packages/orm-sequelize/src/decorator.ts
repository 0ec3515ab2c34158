import {
  type AnyRecord,
  type AttachmentOptions,
  type AttachmentsOptions,
  ConfigurationError,
  type Uploader,
} from "@holdfast/core";
import { shared, wrapOnce } from "@holdfast/core/adapter";
import { Model } from "sequelize";
import { hasAttachment, hasAttachments } from "./has-attachment.js";
import { type AnyModel, afterAttributes, isInitialised } from "./internals.js";
import { findAttachments } from "./registry.js";

type Declare = (model: AnyModel) => void;

const decorated = shared("orm-sequelize.decorated", () => new WeakMap<object, Map<string, Declare>>());

/**
 * Declares an attachment, with `experimentalDecorators`. It takes effect each time the class or a subclass is
 * initialised, whether by sequelize-typescript or by `init`.
 *
 * @example
 * \@Attachment(images) declare image: FileOf<typeof images> | null;
 */
export function Attachment<R extends object = AnyRecord>(
  uploader: Uploader<object, unknown>,
  options: AttachmentOptions<R> = {},
): (prototype: object, name: string) => void {
  return decorator("Attachment", (model, name) =>
    hasAttachment(model, name, uploader, options as AttachmentOptions<object>),
  );
}

/**
 * The same for a list.
 *
 * @example
 * \@Attachments(images, { max: 50 }) declare photos: FilesOf<typeof images>;
 */
export function Attachments<R extends object = AnyRecord>(
  uploader: Uploader<object, unknown>,
  options: AttachmentsOptions<R> = {},
): (prototype: object, name: string) => void {
  return decorator("Attachments", (model, name) =>
    hasAttachments(model, name, uploader, options as AttachmentsOptions<object>),
  );
}

function decorator(
  title: string,
  has: (model: AnyModel, name: string) => void,
): (prototype: object, name: string) => void {
  return (prototype, name) => {
    if (typeof name !== "string") {
      throw new ConfigurationError(
        `@${title}() needs \`experimentalDecorators\`. With standard ones, call has${title}() after init().`,
      );
    }
    if (!(prototype instanceof Model)) {
      throw new ConfigurationError(`@${title}() is on "${name}", which is not an instance field of a Sequelize model.`);
    }
    const type = prototype.constructor as AnyModel;
    const declare: Declare = (model) => has(model, name);
    decorated.set(type, (decorated.get(type) ?? new Map()).set(name, declare));
    wrapOnce(type, "orm-sequelize.decorated", () => afterAttributes(type, declareAll));
    if (isInitialised(type)) declare(type);
  };
}

// Each `init` makes new attributes, which have no attachments yet.
function declareAll(model: AnyModel): void {
  if (!findAttachments(model)) for (const declare of declarationsOf(model).values()) declare(model);
}

function declarationsOf(type: object | null): Map<string, Declare> {
  return new Map(type && [...declarationsOf(Object.getPrototypeOf(type)), ...(decorated.get(type) ?? [])]);
}

import { brand } from "../copies/brand.js";
import { HoldfastError, messageOf } from "./holdfast-error.js";

/** The row no longer holds the file that this attacher worked on. Nothing was written. */
export class AttachmentChangedError extends HoldfastError {
  static {
    brand(this, "AttachmentChangedError");
  }

  constructor(label: string) {
    super("attachment_changed", `${label} was replaced or removed meanwhile. Load the record again.`);
  }
}

export class UnreadableDataError extends HoldfastError {
  static {
    brand(this, "UnreadableDataError");
  }

  constructor(label: string, cause: unknown, mend = "Mend it, or attach a new file") {
    super("unreadable_data", `${label} cannot be read: ${messageOf(cause)}. ${mend}.`, { cause });
  }
}

/** An ORM call that cannot keep files in step with rows. The message names the call that can. */
export class UnsupportedOperationError extends HoldfastError {
  static {
    brand(this, "UnsupportedOperationError");
  }

  constructor(message: string) {
    super("unsupported_operation", message);
  }
}

export class UnsupportedSourceError extends HoldfastError {
  static {
    brand(this, "UnsupportedSourceError");
  }

  /** The attachment, when the value was assigned to one and is no kind of file. It may then be a client's. */
  readonly field: string | null;

  constructor(what: string, field: string | null = null) {
    super(
      "unsupported_source",
      `Cannot attach ${what}. Pass fromPath(path), fromBytes(bytes), fromStream(stream), a File, Blob, Buffer, ` +
        "unread stream, a multer, formidable, express-fileupload or Fastify file, or an UploadedFile.",
    );
    this.field = field;
  }
}

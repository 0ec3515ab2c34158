import type { IoOptions } from "@holdfast/core";

/** How a browser is told to treat a file. */
export interface Presentation {
  /** The file's own type by default, or else `application/octet-stream`. */
  readonly type?: string | undefined;
  /** The file's own name by default. */
  readonly filename?: string | undefined;
  /** By default `inline`, but `attachment` for HTML, SVG and other types that can run scripts. */
  readonly disposition?: "inline" | "attachment" | undefined;
}

/** How the bytes reach the client. */
export interface Delivery {
  /** The Cache-Control header, or false for none. */
  readonly cacheControl?: string | false | undefined;
  /** Leaves the sending to nginx: the `internal` location of each storage, by the storage's name. */
  readonly accelRedirect?: Readonly<Record<string, string>> | undefined;
  /** Leaves the sending of files on this machine's disk to Apache or lighttpd. */
  readonly xSendfile?: boolean | undefined;
}

export interface ResponseOptions extends Presentation, Delivery, IoOptions {
  /** A Range header to use in place of the request's, or false to always send the whole file. */
  readonly range?: string | false | null | undefined;
}

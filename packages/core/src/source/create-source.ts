import { asBuffer } from "../storage/chunks.js";
import { type ByteStream, streamPayload } from "./from-stream.js";
import { bytesPayload } from "./payload.js";
import { checkedSize, type SizedSourceOptions, Source, type SourceOpenOptions } from "./source.js";

/** The content, and whatever was learnt by opening it. A name or type given to `createSource` takes precedence. */
export interface SourceBody extends SizedSourceOptions {
  readonly body: Uint8Array | ByteStream;
}

/**
 * A source of your own. `open` runs when the file is needed, and throws `InvalidSourceError` for the sender's faults.
 *
 * @example
 * createSource(async ({ signal }) => ({ body: await renderInvoice(order, signal) }), { filename: "invoice.pdf" });
 */
export function createSource(
  open: (options: SourceOpenOptions) => SourceBody | Promise<SourceBody>,
  options: SizedSourceOptions = {},
): Source {
  return new Source(options, async (openOptions) => {
    const { body, size, ...learnt } = await open(openOptions);
    const payload =
      body instanceof Uint8Array
        ? bytesPayload(asBuffer(body))
        : streamPayload(body, checkedSize(options.size ?? size));
    return { ...learnt, payload };
  });
}

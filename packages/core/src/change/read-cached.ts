import { Content } from "../content/content.js";
import type { Metadata } from "../content/file-content.js";
import type { TempFiles } from "../content/temp-files.js";
import type { Engine } from "../engine/engine.js";
import type { Incoming } from "../engine/incoming.js";
import type { FileData } from "../file/file-data.js";
import { extensionOf } from "../source/filename.js";
import { bytesPayload } from "../source/payload.js";
import type { Draft } from "./draft.js";

/** A cached file's content, using what its draft still knows to spare the storage a call. */
export async function readCached(
  engine: Engine,
  cached: FileData,
  draft: Draft | null | undefined,
  temp: TempFiles,
  signal: AbortSignal | undefined,
): Promise<Incoming> {
  if (!draft?.held) return engine.stored(cached, temp, { signal, storageOptions: draft?.options.storageOptions });
  const content = new Content(bytesPayload(draft.held.bytes), { temp, signal, extension: extensionOf(cached.id) });
  return { content, metadata: cached.metadata as Metadata };
}

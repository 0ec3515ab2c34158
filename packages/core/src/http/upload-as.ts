import type { Metadata } from "../content/file-content.js";
import { withTempFiles } from "../content/temp-files.js";
import { openSource } from "../engine/incoming.js";
import { plainScope, type ScopeOptions } from "../engine/scope.js";
import type { UploadedFile } from "../file/uploaded-file.js";
import { type Attachable, toSource } from "../source/to-source.js";
import { ENGINE, type Uploader } from "../uploader/uploader.js";

export interface UploadAsOptions extends ScopeOptions {
  readonly storage: string;
  readonly id: (metadata: Metadata) => string;
}

/**
 * Uploads under exactly this id, for a route whose next request must find the file with no row to name it.
 * Where `uploader.upload` would add a suffix to a taken id, this rejects with `FileExistsError`.
 */
export function uploadAs(uploader: Uploader, source: Attachable, options: UploadAsOptions): Promise<UploadedFile> {
  const engine = uploader[ENGINE];
  const scope = plainScope(options);
  return withTempFiles(async (temp) => {
    const extractors = engine.settings.metadata;
    const incoming = await openSource(toSource(source), { temp, signal: scope.signal, extractors });
    const metadata = await engine.extract(incoming, scope);
    const data = { id: options.id(metadata), storage: options.storage, metadata };
    await engine.writer.put(data, { payload: incoming.content.payload, metadata }, { ifAbsent: true }, scope);
    return engine.file(data);
  });
}

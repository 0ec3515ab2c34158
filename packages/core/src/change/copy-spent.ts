import { withTempFiles } from "../content/temp-files.js";
import type { Scope } from "../engine/scope.js";
import { FileNotFoundError } from "../errors/storage-errors.js";
import { type FileData, namedFiles, withCopies } from "../file/file-data.js";
import type { AttachmentState } from "./attachment-state.js";
import { store } from "./change.js";
import { EXPIRED } from "./client-file.js";
import type { Draft } from "./draft.js";

/** Gives a change copies of its files under new ids. A row may name the first ones, and one row owns a file. */
export async function copySpent(state: AttachmentState, draft: Draft, scope: Scope): Promise<void> {
  const isUpload = draft.change.state === "spent" && draft.source !== undefined;
  const spent = draft.data as FileData;
  try {
    const copies = await copyFiles(state, draft, spent, scope);
    const data = withCopies(spent, copies);
    const written = copies.map(([, copy]) => copy).filter((copy) => !state.isCached(copy));
    draft.advance((change) => (isUpload ? { state: "cached", file: data } : store(change, { data, written })));
  } catch (error) {
    if (!isUpload || !(error instanceof FileNotFoundError)) throw error;
    draft.advance(() => ({ state: "refused", issues: [EXPIRED] }));
  }
}

type Copy = [original: FileData, copy: FileData];

async function copyFiles({ engine }: AttachmentState, draft: Draft, spent: FileData, scope: Scope): Promise<Copy[]> {
  const { storageOptions } = draft.options;
  const copies: Copy[] = [];
  try {
    for (const { data, derivative } of namedFiles(spent)) {
      await withTempFiles(async (temp) => {
        const { content, metadata } = await engine.stored(data, temp, { signal: scope.signal, storageOptions });
        const options = { storage: data.storage, storageOptions };
        const copy = await engine.writer.write({ payload: content.payload, metadata }, options, {
          ...scope,
          derivative,
        });
        copies.push([data, copy]);
      });
    }
    return copies;
  } catch (error) {
    await engine.discard(
      copies.map(([, copy]) => copy),
      scope,
    );
    throw error;
  }
}

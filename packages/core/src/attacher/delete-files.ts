import type { FileData } from "../file/file-data.js";
import type { AttachmentState } from "./attachment-state.js";

/** Those of an attachment's former files that are its to delete. Cached ones expire through `sweep`. */
export function deletable(state: AttachmentState, files: readonly FileData[]): FileData[] {
  return state.engine.settings.keepFiles ? [] : files.filter((file) => !state.isCached(file));
}

export async function deleteAndNotify(
  state: AttachmentState,
  files: readonly FileData[],
  signal?: AbortSignal,
): Promise<void> {
  const { engine } = state;
  if (files.length === 0) return;
  await engine.delete(files, { signal });
  for (const file of files) await engine.notify("deleted", engine.file(file), state.scope());
}

import type { AttachmentState } from "../attacher/attachment-state.js";
import { deleteAndNotify } from "../attacher/delete-files.js";
import { whileDeleting } from "../engine/deletions.js";
import type { FileData, FileRef } from "../file/file-data.js";

/**
 * A file that may have to be deleted. A `location` can give its id to a new file once it is gone, so a deletion that
 * comes twice or late must be able to tell the two apart.
 */
export interface Stamped extends FileRef {
  readonly data: FileData;
  readonly version?: string | undefined;
}

const RANDOM_ID = /[\da-f]{32}/;

export async function stamp(state: AttachmentState, files: readonly FileData[]): Promise<Stamped[]> {
  const stamped: Stamped[] = [];
  for (const data of files) {
    const file = { id: data.id, storage: data.storage, data };
    if (!state.engine.settings.location || isRandom(data)) stamped.push(file);
    else {
      await state.engine.reporting(state.scope(), async () => {
        const version = await versionOf(state, data);
        if (version !== undefined) stamped.push({ ...file, version });
      });
    }
  }
  return stamped;
}

/** Deletes the files that are still the ones that were stamped. */
export async function deleteStamped(
  state: AttachmentState,
  files: readonly Stamped[],
  signal?: AbortSignal,
): Promise<void> {
  const reusable = files.filter(({ version }) => version !== undefined);
  await whileDeleting(
    reusable.map(({ storage, id }) => [state.engine.storage(storage), id]),
    async () => {
      const unchanged: FileData[] = [];
      for (const { data, version } of files) {
        if (version === undefined || version === (await versionOf(state, data))) unchanged.push(data);
      }
      await deleteAndNotify(state, unchanged, signal);
    },
  );
}

// Hex that came from the file's own name, as a digest does, can come again.
function isRandom({ id, metadata }: FileData): boolean {
  const name = id.slice(id.lastIndexOf("/") + 1);
  return RANDOM_ID.test(name) && !RANDOM_ID.test(String(metadata?.filename));
}

async function versionOf({ engine }: AttachmentState, data: FileData): Promise<string | undefined> {
  const stat = await engine.file(data).stat();
  return stat ? (stat.version ?? `${stat.size}-${stat.modifiedAt.getTime()}`) : undefined;
}

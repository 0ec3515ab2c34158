import type { ColumnState } from "../change/column-state.js";
import { whileDeleting } from "../engine/deletions.js";
import { retentionOf } from "../engine/retention.js";
import type { FileData } from "../file/file-data.js";
import { unchanged, VERSION } from "./stamps.js";
import type { Proof } from "./write.js";

/** The one place where a file leaves a permanent storage on a row's behalf. */
export async function deleteProven(state: ColumnState, proofs: readonly Proof[], signal?: AbortSignal): Promise<void> {
  const { engine } = state;
  const isRetained = retentionOf(engine.settings) > 0;
  const files = proofs.filter(({ ground }) => ground === "never-named" || !isRetained).map(({ file }) => file);
  if (files.length === 0) return;
  const reusable = files.filter((file) => file[VERSION] !== undefined);
  let due: FileData[] = [];
  await whileDeleting(
    reusable.map(({ storage, id }) => [engine.storage(storage), id]),
    async () => {
      due = await unchanged(state, files);
      await engine.delete(due, { signal });
    },
  );
  for (const file of due) await engine.notify("deleted", engine.file(file), state.scope());
}

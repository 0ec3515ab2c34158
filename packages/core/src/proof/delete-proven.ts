import type { AttachmentState } from "../change/attachment-state.js";
import { whileDeleting } from "../engine/deletions.js";
import { retentionOf } from "../engine/retention.js";
import type { FileData } from "../file/file-data.js";
import { VERSION, versionOf } from "./stamps.js";
import type { Proof } from "./write.js";

/** The one place where a file leaves a permanent storage on a row's behalf. */
export async function deleteProven(
  state: AttachmentState,
  proofs: readonly Proof[],
  signal?: AbortSignal,
): Promise<void> {
  const { engine } = state;
  const isRetained = retentionOf(engine.settings) > 0;
  const files = proofs.filter(({ ground }) => ground === "never-named" || !isRetained).map(({ file }) => file);
  if (files.length === 0) return;
  const reusable = files.filter((file) => file[VERSION] !== undefined);
  const unchanged: FileData[] = [];
  await whileDeleting(
    reusable.map(({ storage, id }) => [engine.storage(storage), id]),
    async () => {
      for (const { [VERSION]: version, ...file } of files) {
        if (version === undefined || version === (await versionOf(state, file))) unchanged.push(file);
      }
      await engine.delete(unchanged, { signal });
    },
  );
  for (const file of unchanged) await engine.notify("deleted", engine.file(file), state.scope());
}

import { ConfigurationError, HoldfastError, type UploadedFile } from "@holdfast/core";
import { digestFile } from "../rows/digest-file.js";
import { hasStorage } from "../survey/places.js";
import { BOOLEAN, checkCommandOptions, NAME, NAMES, oneOf } from "./command-options.js";
import { chooseTargets, type RewriteOptions, type RewriteReport, rewriteRows, type Target } from "./rewrite.js";

export interface MoveOptions extends RewriteOptions {
  /** Only the files in this storage. All of them by default. */
  readonly from?: string | undefined;
  /** The storage to move to. By default each file stays in its own. */
  readonly to?: string | undefined;
  /** Give each file the id that the uploader's `location` chooses now. */
  readonly relocate?: boolean | undefined;
  /** How a copy is compared with its original. `"checksum"`, the default, reads both. */
  readonly verify?: "checksum" | "size" | undefined;
}

const OPTIONS = { only: NAMES, from: NAME, to: NAME, relocate: BOOLEAN, verify: oneOf("checksum", "size") };

/**
 * Moves files while the app runs: copy, verify, swap the row, delete. A second run takes up what the first left.
 *
 * @example
 * await move({ models, from: "disk", to: "s3" });
 */
export async function move(options: MoveOptions): Promise<RewriteReport> {
  checkCommandOptions(options, OPTIONS, "move");
  const { from, to, relocate, signal } = options;
  const targets = chooseTargets(options);
  checkRoute(options, targets);
  const verify =
    options.verify === "size"
      ? undefined
      : (original: UploadedFile, copy: UploadedFile) => compareContent(original, copy, signal);
  return rewriteRows(options, {
    verb: "Moving",
    targets,
    isNeeded: ({ files }) =>
      files.some(({ file: { storageKey } }) => storageKey === (from ?? storageKey) && (relocate || storageKey !== to)),
    change: (attacher) => attacher.move({ from, to, relocate, verify, signal }),
  });
}

function checkRoute({ from, to, relocate }: MoveOptions, targets: readonly Target[]): void {
  if (to === undefined && !relocate) throw new ConfigurationError("move needs `to`, `relocate` or both.");
  for (const name of [from, to]) {
    if (name !== undefined && !targets.some(({ attachment }) => hasStorage(attachment.uploader, name))) {
      throw new ConfigurationError(`No uploader of these attachments has a storage "${name}". Add it to \`storages\`.`);
    }
    if (targets.some(({ attachment }) => attachment.cacheKey === name)) {
      throw new ConfigurationError(`Storage "${name}" is a cache. Files leave it by promotion, and expire in it.`);
    }
  }
}

async function compareContent(original: UploadedFile, copy: UploadedFile, signal?: AbortSignal): Promise<void> {
  const expected = await digestFile(original, "sha256", signal);
  if (expected.equals(await digestFile(copy, "sha256", signal))) return;
  throw new HoldfastError("copy_mismatch", `The copy of "${original.id}" has other bytes. Nothing was moved.`);
}

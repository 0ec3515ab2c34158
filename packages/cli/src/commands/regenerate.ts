import { ConfigurationError } from "@holdfast/core";
import { type Column, originalOf } from "../rows/column.js";
import { BOOLEAN, checkCommandOptions, NAMES, oneOf } from "./command-options.js";
import { chooseTargets, type Rewrite, type RewriteOptions, type RewriteReport, rewriteRows } from "./rewrite.js";

export interface RegenerateOptions extends RewriteOptions {
  readonly what: "derivatives" | "metadata";
  /** Keep what a row has, and add only what it lacks. */
  readonly onlyMissing?: boolean | undefined;
  /** Read only the files that lack one of these derivatives or metadata keys. */
  readonly lacking?: readonly string[] | undefined;
}

const OPTIONS = { what: oneOf("derivatives", "metadata"), only: NAMES, onlyMissing: BOOLEAN, lacking: NAMES };

/**
 * Makes the derivatives or the metadata of stored files again, with the uploader as it is now.
 *
 * @example
 * await regenerate({ models, what: "derivatives", only: ["Photo.image"], onlyMissing: true });
 */
export async function regenerate(options: RegenerateOptions): Promise<RewriteReport> {
  checkCommandOptions(options, OPTIONS, "regenerate");
  if (!options.what) throw new ConfigurationError('regenerate needs `what`: "derivatives" or "metadata".');
  return rewriteRows(options, options.what === "metadata" ? metadata(options) : derivatives(options));
}

function metadata(options: RegenerateOptions): Rewrite {
  const { onlyMissing = false, lacking, signal } = options;
  return {
    verb: "Regenerating",
    targets: chooseTargets(options),
    isNeeded: (column) => lacks(originalOf(column)?.file.data.metadata, lacking, column),
    change: (attacher) => attacher.refreshMetadata({ onlyMissing, signal }),
  };
}

function derivatives(options: RegenerateOptions): Rewrite {
  const { onlyMissing = false, lacking, signal } = options;
  const targets = chooseTargets(options).filter(({ attachment }) => attachment.makesDerivatives);
  if (targets.length === 0) {
    throw new ConfigurationError("None of these attachments has an uploader with `derivatives`. Choose one that has.");
  }
  return {
    verb: "Regenerating",
    targets,
    isNeeded: (column) => lacks(originalOf(column)?.file.data.derivatives, lacking, column),
    change: async (attacher, column) =>
      attacher.regenerateDerivatives({ onlyMissing: onlyMissing && !(await hasLostOne(column, signal)), signal }),
  };
}

function lacks(
  present: Readonly<Record<string, unknown>> | undefined,
  names: readonly string[] | undefined,
  column: Column,
): boolean {
  if (!originalOf(column)) return false;
  return names?.some((name) => !present || !Object.hasOwn(present, name) || present[name] === null) ?? true;
}

/** Whether the row names a derivative that the storage does not have. */
async function hasLostOne({ files }: Column, signal: AbortSignal | undefined): Promise<boolean> {
  for (const { file, derivative } of files) if (derivative && !(await file.exists({ signal }))) return true;
  return false;
}

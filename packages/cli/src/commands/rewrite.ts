import { isDeepStrictEqual } from "node:util";
import { AttachmentChangedError, ConfigurationError, HoldfastError, type RecordAttacher } from "@holdfast/core";
import { Findings, messageOf, type Report } from "../report/findings.js";
import { type Column, locate, originalOf, reread } from "../rows/column.js";
import { eachColumn } from "../rows/each-column.js";
import { hiddenRows } from "../survey/read-every-row.js";
import type { CommandOptions } from "./command-options.js";

export interface RewriteOptions extends CommandOptions {
  /** Models or attachments, as `"Photo"` or `"Photo.image"`. All of them by default. */
  readonly only?: readonly string[] | undefined;
}

/** Each attachment that has a file, and each item of a list, is counted once: here, or in `counts`. */
export interface RewriteReport extends Report<"unreadable" | "failed"> {
  readonly updated: number;
  /** There was nothing to do. */
  readonly unchanged: number;
  /** The file is still in the cache, or the app replaced it meanwhile. */
  readonly skipped: number;
}

type Outcome = "updated" | "unchanged" | "skipped";
type Change = (attacher: RecordAttacher) => Promise<void>;

/** A subclass may share its parent's `Attachment`, so it takes both to name one. */
export type Target = Pick<Column, "model" | "attachment">;

export interface Rewrite {
  readonly verb: string;
  readonly targets: readonly Target[];
  /** Whether the record is worth loading. */
  isNeeded(column: Column): boolean;
  change(attacher: RecordAttacher, column: Column): Promise<void>;
}

/** Changes the stored file of each row. A row that fails is reported, and the rest go on. */
export async function rewriteRows(options: RewriteOptions, rewrite: Rewrite): Promise<RewriteReport> {
  const findings = new Findings(["unreadable", "failed"], options);
  const totals = { updated: 0, unchanged: 0, skipped: 0 };
  const models = [...new Set(rewrite.targets.map(({ model }) => model))];
  for (const model of models) {
    const hidden = await hiddenRows(model);
    if (hidden) findings.add({ kind: "failed", model: model.name, message: hidden.message });
  }
  const attempt = async (column: Column): Promise<void> => {
    try {
      const outcome = await rewriteColumn(column, (attacher) => rewrite.change(attacher, column));
      totals[outcome]++;
    } catch (error) {
      options.signal?.throwIfAborted();
      findings.add({ kind: "failed", ...locate(column, originalOf(column)?.file), message: messageOf(error) });
    }
  };
  const rows = await eachColumn({ ...options, models }, rewrite.verb, (column): Promise<void> | void => {
    if (!rewrite.targets.some(({ model, attachment }) => model === column.model && attachment === column.attachment))
      return;
    if (column.error) return findings.add({ kind: "unreadable", ...locate(column), message: column.error.message });
    if (column.files.length === 0) return;
    if (originalOf(column)?.isCached) totals.skipped++;
    else if (rewrite.isNeeded(column)) return attempt(column);
    else totals.unchanged++;
  });
  return { ok: findings.counts.unreadable + findings.counts.failed === 0, rows, ...totals, ...findings.summary };
}

/** Loads the record and changes it, as long as it has the file that `column` was read with. */
export async function rewriteColumn(column: Column, change: Change): Promise<Outcome> {
  const original = originalOf(column)?.file;
  const attacher = await loadAttacher(column);
  if (!attacher || (original && !original.equals(attacher.file))) {
    if (!original || !(await reread(column, original))) return "skipped";
    throw new HoldfastError(
      "row_not_found",
      "The row has this file, but its record did not load with it. Look for a hook or a filter that hides it.",
    );
  }
  const before = JSON.parse(JSON.stringify(attacher.data));
  try {
    await change(attacher);
  } catch (error) {
    // Whoever replaced the file has deleted it, perhaps in the middle of our reading it.
    if (error instanceof AttachmentChangedError || (original && !(await reread(column, original)))) return "skipped";
    throw error;
  }
  return isDeepStrictEqual(before, JSON.parse(JSON.stringify(attacher.data))) ? "unchanged" : "updated";
}

/** Undefined when the row is gone, or the item has left its list. */
async function loadAttacher({ model, key, attachment, item }: Column): Promise<RecordAttacher | undefined> {
  const record = await model.find(key);
  try {
    return record ? model.attacher(record, attachment.name, item) : undefined;
  } catch (error) {
    if (error instanceof HoldfastError && error.code === "item_not_found") return undefined;
    throw error;
  }
}

export function chooseTargets({ models, only }: RewriteOptions): Target[] {
  const all = models.flatMap((model) => model.attachments.map((attachment) => ({ model, attachment })));
  const nameOf = ({ model, attachment }: Target): string => `${model.name}.${attachment.name}`;
  if (!only) return all;
  return only.flatMap((name) => {
    const found = all.filter((target) => name === target.model.name || name === nameOf(target));
    if (found.length > 0) return found;
    throw new ConfigurationError(
      `"${name}" is not a model or an attachment. Choose from ${all.map(nameOf).join(", ")}.`,
    );
  });
}

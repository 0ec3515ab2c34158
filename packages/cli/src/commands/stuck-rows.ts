import type { FileStat, UploadedFile } from "@holdfast/core";
import { type Findings, messageOf } from "../report/findings.js";
import { type Column, locate, reread } from "../rows/column.js";
import type { Survey } from "../survey/survey.js";
import { rewriteColumn } from "./rewrite.js";

/** A row whose cached file is past the grace period. */
export interface Stuck {
  readonly column: Column;
  readonly cached: UploadedFile;
  readonly stat: FileStat;
}

export interface Work {
  readonly survey: Survey;
  readonly findings: Pick<Findings<"failed" | "stuck">, "add">;
  readonly signal: AbortSignal | undefined;
}

export function findStuck(column: Column, cached: UploadedFile, work: Work): Promise<Stuck | undefined> {
  return attempt(column, cached, work, async () => {
    const stat = await cached.stat({ signal: work.signal });
    if (stat && !work.survey.isOld(stat)) return undefined;
    // A row that its own key does not find is stuck all the same. One that names another file has moved on.
    if (!(await reread(column, cached)) && (!stat || (await column.model.row(column.key)))) return undefined;
    if (!stat) throw new Error("The cached file is missing, so the row cannot be promoted. Attach another.");
    work.findings.add({ kind: "stuck", ...locate(column, cached), size: stat.size });
    return { column, cached, stat };
  });
}

/** Resolves to the files that the row names now, or to undefined if it was not promoted. */
export function promoteStuck({ column, cached }: Stuck, work: Work): Promise<UploadedFile[] | undefined> {
  return attempt(column, cached, work, async () => {
    const outcome = await rewriteColumn(column, (attacher) => attacher.atomicPromote({ signal: work.signal }));
    if (outcome !== "updated") return undefined;
    const now = (await column.model.row(column.key))?.attachments.find(
      ({ attachment }) => attachment === column.attachment,
    );
    return now?.files.filter(({ item }) => item === column.item).map(({ file }) => file) ?? [];
  });
}

async function attempt<T>(
  column: Column,
  cached: UploadedFile,
  { findings, signal }: Work,
  step: () => Promise<T | undefined>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    signal?.throwIfAborted();
    findings.add({ kind: "failed", ...locate(column, cached), message: messageOf(error) });
    return undefined;
  }
}

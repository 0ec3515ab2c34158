import { formatSize } from "@holdfast/core";
import type { CheckReport } from "../commands/check.js";
import type { RewriteReport } from "../commands/rewrite.js";
import type { SweepReport } from "../commands/sweep.js";
import type { Finding, FindingKind, Report } from "../report/findings.js";

const HEADINGS: Readonly<Record<FindingKind, string>> = {
  missing: "Missing files",
  wrong_size: "Files of the wrong size",
  wrong_checksum: "Files with the wrong checksum",
  unreadable: "Unreadable columns",
  failed: "Failures",
  stuck: "Rows stuck in the cache",
  orphan: "Orphans",
  expired: "Expired cached files",
  unfinished: "Unfinished uploads",
};

export function formatCheck(report: CheckReport): string {
  const { ok, rows, usage, withoutChecksum } = report;
  return toText([
    ...findingLines(report),
    "Space used",
    ...usage.map((one) => `  ${one.model}.${one.attachment}: ${count(one.files, "file")}, ${formatSize(one.bytes)}`),
    "",
    ...waitingLines(report),
    ...(withoutChecksum ? [`${count(withoutChecksum, "file")} had no checksum to compare.`] : []),
    `Checked ${count(rows, "row")}: ${ok ? "all is well" : "some things need attention"}.`,
  ]);
}

export function formatSweep(report: SweepReport): string {
  const { applied, refusal, rows, promoted, deleted, counts } = report;
  const hasWork = counts.stuck + counts.orphan + counts.expired + counts.unfinished > 0;
  const outcome = applied
    ? `Promoted ${count(promoted, "file")}. Deleted ${count(deleted.files, "file")} (${formatSize(deleted.bytes)}) ` +
      `and ${count(deleted.unfinished, "unfinished upload")}.`
    : `Nothing was changed.${hasWork && !refusal ? " Add --apply to promote and delete these." : ""}`;
  return toText([
    ...findingLines(report),
    ...waitingLines(report),
    ...(refusal ? [`Refusing to delete. ${refusal.message}`] : []),
    `Read ${count(rows, "row")}. ${outcome}`,
  ]);
}

export function formatRewrite(report: RewriteReport): string {
  const { rows, updated, unchanged, skipped, counts } = report;
  const totals = Object.entries({ updated, unchanged, skipped, failed: counts.failed + counts.unreadable });
  const summary = totals.map(([outcome, total]) => `${total.toLocaleString("en")} ${outcome}`).join(", ");
  return toText([...findingLines(report), `Read ${count(rows, "row")}: ${summary}.`]);
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, (_key, member) => (typeof member === "bigint" ? String(member) : member), 2)}\n`;
}

function waitingLines({ waiting: { files, bytes } }: CheckReport | SweepReport): string[] {
  return files > 0 ? [`Retention keeps ${count(files, "file")} (${formatSize(bytes)}) that no row names.`] : [];
}

function findingLines<Kind extends FindingKind>({ counts, findings }: Report<Kind>): string[] {
  return (Object.entries(counts) as [Kind, number][]).flatMap(([kind, total]) => {
    if (total === 0) return [];
    const lines = findings.filter((finding) => finding.kind === kind).map((finding) => `  ${describe(finding)}`);
    const more = total > lines.length ? [`  and ${total - lines.length} more (--limit lists more)`] : [];
    return [`${HEADINGS[kind]}: ${total.toLocaleString("en")}`, ...lines, ...more, ""];
  });
}

function describe({ model, attachment, item, key, storage, id, size, message }: Finding): string {
  const row = Object.entries(key ?? {}).map(([name, value]) => `${name} ${keyText(value)}`);
  const parts = [
    model && (attachment ? `${model}.${attachment}${item ? `[${item}]` : ""} (${row.join(", ")})` : model),
    id && `${storage} "${id}"${size === undefined ? "" : `, ${formatSize(size)}`}`,
    message,
  ];
  return parts.filter(Boolean).join(": ");
}

function keyText(value: unknown): string {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return value instanceof Date ? value.toISOString() : String(value);
}

function count(total: number, noun: string): string {
  return `${total.toLocaleString("en")} ${noun}${total === 1 ? "" : "s"}`;
}

// Ids and keys may come from users, whose text must not steer the terminal.
function toText(lines: readonly string[]): string {
  const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return lines.map((line) => `${line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, escaped)}\n`).join("");
}

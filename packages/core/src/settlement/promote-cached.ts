import { groupBy } from "../collections/group-by.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { among, type ColumnData, fileName, isSameFile } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import type { JobQueue } from "../jobs/job.js";
import { encodeKey, portableContext } from "../jobs/job-encoding.js";
import { readColumn } from "../model/read-column.js";
import { withoutProcessing } from "../processing/without-processing.js";
import type { Step } from "../proof/plan.js";
import { isDatabaseRefusal } from "../rows/outcome.js";
import type { FoundRow } from "../rows/row-access.js";
import { Entry } from "../write/entry.js";
import { type Cached, promoteRowFile, storeAll } from "../write/promote-row.js";
import { swapIn } from "../write/write-row.js";
import { notPromoted } from "./report-kept.js";

/** One column whose writes have landed. */
export interface Column {
  readonly writes: readonly Entry[];
  /** What it holds now. */
  readonly data: ColumnData | null;
  /** The write of the promoted files, whatever became of it. */
  readonly promotion?: Entry;
}

interface Waiting extends Cached {
  /** The write that put the cached file in the row. */
  readonly origin: Entry;
}

interface Due {
  readonly column: Column;
  readonly files: readonly Waiting[];
  readonly origin: Entry;
}

/** Promotes the cached files that the landed writes left in one row, here or on a worker. Each item is one column. */
export async function promoteCached(
  landed: readonly (readonly Step<Entry>[])[],
  found: FoundRow | undefined,
): Promise<Column[]> {
  const due: Due[] = [];
  const columns = landed.map((steps): Column => {
    const writes = steps.map(({ write }) => write);
    const column = { writes, data: (writes.at(-1) as Entry).data };
    const files = waitingFiles(steps, column.data);
    if (files[0]) due.push({ column, files, origin: files[0].origin });
    return column;
  });
  const promoted = new Map<Column, Column>();
  for (const group of groupBy(due, ({ origin }) => origin.link.state.engine.settings.jobs)) {
    const { state } = group[0].origin.link;
    const { jobs } = state.engine.settings;
    const concurrency = Math.min(...group.map(({ origin }) => origin.link.state.engine.settings.concurrency));
    if (jobs) await state.engine.reporting(state.scope(), () => enqueue(jobs, group));
    else await mapConcurrently(group, concurrency, async (one) => promoted.set(one.column, await promote(one, found)));
  }
  return columns.map((column) => promoted.get(column) ?? column);
}

/** A cached file that another writer has put in the column is that writer's to promote. */
function waitingFiles(steps: readonly Step<Entry>[], data: ColumnData | null): Waiting[] {
  const items = itemsOf(data);
  const waiting = new Map<string | undefined, Waiting>();
  for (const { write: origin, named } of steps) {
    const [names, uploads] = [new Set(named.map(fileName)), origin.uploads];
    for (const { state, draft, rendition, data: written } of origin.parts) {
      const file = items.get(state.key);
      if (!draft || waiting.has(state.key) || !state.isCached(file)) continue;
      if (!isSameFile(written, file) || !names.has(fileName(file))) continue;
      waiting.set(state.key, { state, file, draft, rendition, upload: among([file], uploads)[0], origin });
    }
  }
  return [...waiting.values()];
}

async function promote({ column, files, origin }: Due, found: FoundRow | undefined): Promise<Column> {
  const { link, attribute } = origin;
  const target = { ...origin.target, transaction: undefined };
  const { parts, failures } = await storeAll(files, (cached) => {
    const store = (): ReturnType<typeof promoteRowFile> => promoteRowFile(link, cached, target);
    return cached.origin.isProcessing ? store() : withoutProcessing(store);
  });
  const promotion = new Entry("amend", link, target, { parts });
  const isChanged = ({ error }: { readonly error: unknown }): boolean => error instanceof AttachmentChangedError;
  for (const { cached, error } of failures.filter((failure) => !isChanged(failure))) {
    await cached.state.engine.report(error, cached.state.scope());
  }
  const unseen = failures.filter(isChanged).map(({ cached }) => cached);
  let cause = failures.find(isChanged)?.error;
  try {
    if (parts.length > 0) {
      await swapIn(promotion, { [attribute]: found?.text[attribute] ?? JSON.stringify(column.data) });
      return { ...column, data: promotion.data, promotion };
    }
  } catch (error) {
    // A lost answer is reported with the files that it keeps.
    if (promotion.answer === "lost") return { ...column, promotion };
    cause = error;
    const isUnseen = isChanged({ error }) || (error === promotion.failure && isDatabaseRefusal(error));
    if (isUnseen) unseen.push(...files.filter(({ state }) => parts.some((part) => part.state === state)));
    else await link.state.engine.report(error, link.state.scope());
  }
  if (unseen.length === 0) return { ...column, promotion };
  const newer = isChanged({ error: cause }) ? await newerData(column, unseen, found) : undefined;
  if (newer !== undefined) return { ...column, data: newer, promotion };
  const kept = unseen.map(({ file }) => file);
  await link.state.engine.report(notPromoted(link.state.label(), kept, cause), link.state.scope());
  return { ...column, promotion };
}

/** What another writer has put in the row. Undefined unless this is the table, and the time, that the save saw. */
async function newerData(
  { writes }: Column,
  files: readonly Waiting[],
  found: FoundRow | undefined,
): Promise<ColumnData | null | undefined> {
  const { target, attribute, link } = (files[0] as Waiting).origin;
  const [row] = target.key ? await target.rows.lock([target.key], [attribute]).catch(() => []) : [];
  if (!row || (found && found.view !== row.view)) return undefined;
  const data = readColumn(link, row.text);
  const items = itemsOf(data);
  const isOld = ({ state, file }: Waiting): boolean =>
    [file, ...(writes[0]?.before ?? [])].some((old) => isSameFile(old, items.get(state.key)));
  return files.some(isOld) ? undefined : data;
}

async function enqueue(jobs: JobQueue, due: readonly Due[]): Promise<void> {
  const all = due.flatMap(({ files }) => files);
  for (const files of groupBy(all, ({ origin }) => origin.isProcessing)) {
    const { link, target, isProcessing } = files[0].origin;
    await jobs.enqueue({
      version: 1,
      type: "promote",
      model: link.owner.name,
      key: encodeKey(target.key ?? {}),
      attachments: files.map(({ origin, file: { storage, id } }) => ({
        name: origin.link.attachment.name,
        storage,
        id,
      })),
      ...(!isProcessing && { processing: false }),
      ...portableContext(Object.assign({}, ...due.map(({ origin }) => origin.link.state.context))),
    });
  }
}

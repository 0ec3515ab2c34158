import { groupBy } from "../collections/group-by.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import { AttachmentChangedError } from "../errors/attachment-errors.js";
import { type AttachmentData, type FileData, isSameFile } from "../file/file-data.js";
import type { JobQueue } from "../jobs/job.js";
import { encodeKey, portableContext } from "../jobs/job-encoding.js";
import { readColumn } from "../model/read-column.js";
import { withoutProcessing } from "../processing/without-processing.js";
import type { Step } from "../proof/plan.js";
import { isDatabaseRefusal } from "../rows/outcome.js";
import type { FoundRow } from "../rows/row-access.js";
import { Entry } from "../write/entry.js";
import { promoteRowFile } from "../write/promote-row.js";
import { swapIn } from "../write/write-row.js";
import { notPromoted } from "./report-kept.js";

/** One column whose writes have landed. */
export interface Column {
  readonly writes: readonly Entry[];
  /** What it holds now. */
  readonly data: AttachmentData | null;
  /** The write of the promoted file, whatever became of it. */
  readonly promotion?: Entry;
}

interface Waiting {
  readonly column: Column;
  readonly cached: FileData;
  /** The write that put the cached file in the row. */
  readonly origin: Entry;
}

/** Promotes the cached files that the landed writes left in one row, here or on a worker. Each item is one column. */
export async function promoteCached(
  landed: readonly (readonly Step<Entry>[])[],
  found: FoundRow | undefined,
): Promise<Column[]> {
  const waiting: Waiting[] = [];
  const columns = landed.map((steps): Column => {
    const writes = steps.map(({ write }) => write);
    const { data, link } = writes.at(-1) as Entry;
    const column = { writes, data };
    const origin = steps.find(
      ({ write, named }) => write.instance.draft && named.some((file) => isSameFile(file, data)),
    );
    if (origin && link.state.isCached(data)) waiting.push({ column, cached: data, origin: origin.write });
    return column;
  });
  const promoted = new Map<Column, Column>();
  for (const group of groupBy(waiting, ({ origin }) => origin.link.state.engine.settings.jobs)) {
    const { state } = group[0].origin.link;
    const { jobs } = state.engine.settings;
    const concurrency = Math.min(...group.map(({ origin }) => origin.link.state.engine.settings.concurrency));
    if (jobs) await state.engine.reporting(state.scope(), () => enqueue(jobs, group));
    else await mapConcurrently(group, concurrency, async (one) => promoted.set(one.column, await promote(one, found)));
  }
  return columns.map((column) => promoted.get(column) ?? column);
}

async function promote(waiting: Waiting, found: FoundRow | undefined): Promise<Column> {
  const { column, cached, origin } = waiting;
  const { link, attribute } = origin;
  const promotion = new Entry("amend", link, { ...origin.target, transaction: undefined });
  const options = { draft: origin.instance.draft, upload: origin.upload };
  const store = (): ReturnType<typeof promoteRowFile> => promoteRowFile(link, cached, promotion.target, options);
  try {
    await promotion.intend(await (origin.isProcessing ? store() : withoutProcessing(store)));
    await swapIn(promotion, { [attribute]: found?.text[attribute] ?? JSON.stringify(cached) });
    return { ...column, data: promotion.data, promotion };
  } catch (error) {
    const newer = error instanceof AttachmentChangedError ? await newerData(waiting, found) : undefined;
    if (newer !== undefined) return { ...column, data: newer, promotion };
    const isUnseen =
      error instanceof AttachmentChangedError || (error === promotion.failure && isDatabaseRefusal(error));
    const reported = isUnseen ? notPromoted(link.state.label(), cached, error) : error;
    // A lost answer is reported with the files that it keeps.
    if (promotion.answer !== "lost") await link.state.engine.report(reported, link.state.scope());
    return { ...column, promotion };
  }
}

/** What another writer has put in the row. Undefined unless this is the table, and the time, that the save saw. */
async function newerData(
  { column, cached, origin }: Waiting,
  found: FoundRow | undefined,
): Promise<AttachmentData | null | undefined> {
  const { rows, key } = origin.target;
  const [row] = key ? await rows.lock([key], [origin.attribute]).catch(() => []) : [];
  if (!row || (found && found.view !== row.view)) return undefined;
  const data = readColumn(origin.link, row.text);
  const isOld = [cached, ...(column.writes[0]?.before ?? [])].some((file) => isSameFile(file, data));
  return isOld ? undefined : data;
}

function enqueue(jobs: JobQueue, waiting: readonly Waiting[]): Promise<unknown> {
  const { link, target, isProcessing } = (waiting[0] as Waiting).origin;
  return jobs.enqueue({
    version: 1,
    type: "promote",
    model: link.owner.name,
    key: encodeKey(target.key ?? {}),
    attachments: waiting.map(({ origin, cached: { storage, id } }) => ({
      name: origin.link.attachment.name,
      storage,
      id,
    })),
    ...(!isProcessing && { processing: false }),
    ...portableContext(Object.assign({}, ...waiting.map(({ origin }) => origin.link.state.context))),
  });
}

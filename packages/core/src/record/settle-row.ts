import { mapConcurrently } from "../concurrency/map-concurrently.js";
import { filesOf } from "../file/file-data.js";
import type { JobQueue } from "../jobs/job.js";
import { type Entry, undo } from "./entry.js";
import { groupBy } from "./group-by.js";
import { encodeKey, portableContext } from "./job-encoding.js";
import type { Outcome } from "./outcome.js";
import { postpone } from "./postponed.js";
import { readColumn } from "./read-column.js";
import type { RowText } from "./row-access.js";
import { Settlement } from "./settlement.js";

/** Step 4 of the lifecycle, for all of one transaction's writes to one row. It reports failures and never rejects. */
export async function settleRow(entries: readonly Entry[], outcome: Outcome): Promise<void> {
  const { state } = (entries[0] as Entry).link;
  try {
    await settle(entries, await readRow(entries, outcome), outcome);
  } catch (error) {
    if (outcome === "rolled-back" || outcome === "unknown") for (const entry of entries.toReversed()) undo(entry);
    await state.engine.report(error, state.scope());
  }
}

async function readRow(entries: readonly Entry[], outcome: Outcome): Promise<RowText | null> {
  const { rows, key, link } = entries[0] as Entry;
  // An insert that is known to have committed displaced nothing, so there is nothing to learn from the row.
  if (outcome === "committed" && entries.every(({ kind, isUndone }) => kind === "insert" && !isUndone)) {
    return Object.fromEntries(
      entries.map(({ link, after }) => [link.attachment.attribute, after && JSON.stringify(after)]),
    );
  }
  return (
    key &&
    rows.read(
      key,
      link.owner.all.map(({ attribute }) => attribute),
    )
  );
}

async function settle(entries: readonly Entry[], row: RowText | null, outcome: Outcome): Promise<void> {
  const all = groupBy(entries, ({ link }) => link.attachment).map((group) => new Settlement(group, row, outcome));
  const isManual = ({ link, landed }: Settlement): boolean =>
    link.attachment.options.hooks === false && landed.some(({ kind }) => kind !== "amend");
  for (const settlement of all.filter(isManual)) postpone(settlement.landed);
  const settlements = all.filter((settlement) => !isManual(settlement));
  const each = async (step: (settlement: Settlement) => unknown): Promise<void> => {
    for (const settlement of settlements) await attempt(settlement, step);
  };

  await each((settlement) => settlement.announceSave());
  await promoteAll(settlements);
  await each((settlement) => settlement.updateInstances());
  const { owner, record } = (entries[0] as Entry).link;
  const named = owner.all.flatMap(({ name }) => {
    const settlement = all.find(({ link }) => link.attachment.name === name);
    return filesOf(
      (settlement?.current !== undefined ? settlement.current : readColumn(owner.link(record, name), row)) ?? null,
    );
  });
  await each((settlement) => settlement.deleteUnused(named));
  await each((settlement) => settlement.releaseCachedFiles());
  await each((settlement) => settlement.announcePromotion());
}

async function promoteAll(settlements: readonly Settlement[]): Promise<void> {
  const waiting = settlements.filter((settlement) => settlement.cached);
  for (const group of groupBy(waiting, ({ state }) => state.engine.settings.jobs)) {
    const first = group[0] as Settlement;
    const { jobs } = first.state.engine.settings;
    const concurrency = Math.min(...group.map(({ state }) => state.engine.settings.concurrency));
    if (jobs) await attempt(first, () => enqueuePromotion(jobs, group));
    else await mapConcurrently(group, concurrency, (settlement) => attempt(settlement, () => settlement.promote()));
  }
}

function enqueuePromotion(jobs: JobQueue, settlements: readonly Settlement[]): Promise<unknown> {
  const waiting = settlements.flatMap((settlement) => settlement.cached ?? []);
  const { link, key, isProcessing } = (waiting[0] as { entry: Entry }).entry;
  return jobs.enqueue({
    version: 1,
    type: "promote",
    model: link.owner.name,
    key: encodeKey(key ?? {}),
    attachments: waiting.map(({ entry, data }) => ({
      name: entry.link.attachment.name,
      storage: data.storage,
      id: data.id,
    })),
    ...(!isProcessing && { processing: false }),
    ...portableContext(Object.assign({}, ...waiting.map(({ entry }) => entry.link.state.context))),
  });
}

async function attempt(settlement: Settlement, step: (settlement: Settlement) => unknown): Promise<void> {
  try {
    await step(settlement);
  } catch (error) {
    await settlement.state.engine.report(error, settlement.state.scope());
  }
}

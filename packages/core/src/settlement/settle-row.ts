import { groupBy } from "../collections/group-by.js";
import { planSettlement, type Step } from "../proof/plan.js";
import type { Ending } from "../proof/write.js";
import type { Entry } from "../write/entry.js";
import { announcePromotions, announceSaves } from "./announce.js";
import { dispose } from "./dispose.js";
import type { RowEnd } from "./last-read.js";
import { postpone } from "./postponed.js";
import { promoteCached } from "./promote-cached.js";
import { reportKept } from "./report-kept.js";
import { isContradicted } from "./second-look.js";
import { updateInstances } from "./update-instances.js";

const ALONE: Ending = { outcome: "alone" };
const CONTRADICTED: Ending = { outcome: "contradicted" };

/** Carries out the plan for one row. It decides nothing, tells `onError` of each failure, and never rejects. */
export async function settleRow(entries: readonly Entry[], end: RowEnd | Promise<RowEnd>): Promise<void> {
  await attempt(entries[0] as Entry, async () => {
    const { ending, found, isNamed } = await end;
    const planned = planSettlement(entries, ending, isNamed);
    if (planned.every(isDone)) return;
    const final = (await isContradicted(planned, ending)) ? CONTRADICTED : ending;
    const steps = final === ending ? planned : planSettlement(entries, final);
    for (const { write, putsBack, verdict } of steps.toReversed()) if (putsBack) write.putBack(verdict === "void");
    await reportKept(steps, final);

    const [manual, automatic] = [steps.filter(isManual), steps.filter((step) => !isManual(step))];
    postpone(manual);
    const landed = groupBy(
      automatic.filter(({ verdict }) => verdict === "landed"),
      ({ write }) => write.attribute,
    );
    for (const column of landed) await announceSaves(column.map(({ write }) => write));
    const columns = await promoteCached(landed, found);
    const promotions = planSettlement(
      columns.flatMap(({ promotion }) => promotion ?? []),
      ALONE,
    );
    await reportKept(promotions, ALONE);
    for (const column of columns) await attempt(column.writes[0] as Entry, () => updateInstances(column));
    await dispose([...automatic, ...promotions]);
    for (const column of columns) await announcePromotions(column);
  });
  for (const entry of entries) await entry.settled();
}

/** Whether nothing follows from a write, as from most that insert a stored file. */
function isDone({ write, verdict, proofs, released }: Step<Entry>): boolean {
  const { state } = write.link;
  const { on, afterUpload } = state.engine.settings;
  const isQuiet = on.length === 0 && !afterUpload && !write.parts.some(({ data }) => state.isCached(data));
  return (
    verdict === "landed" &&
    write.kind === "insert" &&
    !write.instance.isPutBack &&
    proofs.length === 0 &&
    released.length === 0 &&
    isQuiet
  );
}

function isManual({ write, verdict }: Step<Entry>): boolean {
  return verdict === "landed" && write.kind !== "amend" && write.link.attachment.options.hooks === false;
}

async function attempt({ link: { state } }: Entry, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    await state.engine.report(error, state.scope());
  }
}

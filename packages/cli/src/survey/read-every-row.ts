import type { AttachedModel } from "@holdfast/core";
import type { CommandOptions } from "../commands/command-options.js";
import type { Column } from "../rows/column.js";
import { eachColumn } from "../rows/each-column.js";

/** Why a model's rows may not all have been read. */
export interface BlindSpot {
  readonly code: "hidden_rows" | "incomplete_scan";
  readonly model: string;
  readonly message: string;
}

export interface Scan {
  readonly rows: ReadonlyMap<AttachedModel, number>;
  readonly blindSpots: readonly BlindSpot[];
}

/** `isRepeat` is true when the model's rows are being read once more. */
type Visit = (column: Column, isRepeat: boolean) => Promise<void> | void;

const MAX_SCANS = 6;

/** Visits every column, and holds each model's scan against a count of its rows. */
export async function readEveryRow(options: CommandOptions, visit: Visit): Promise<Scan> {
  const rows = new Map<AttachedModel, number>();
  const blindSpots: BlindSpot[] = [];
  for (const model of options.models) {
    const { read, counted } = await scan({ ...options, models: [model] }, model, visit);
    rows.set(model, read);
    const hidden = await hiddenRows(model);
    const message = `${model.name} has ${counted} rows, and paging by its key found ${read}. See that the model's primary key is the table's, and upgrade its adapter.`;
    if (hidden) blindSpots.push(hidden);
    else if (read < counted) blindSpots.push({ code: "incomplete_scan", model: model.name, message });
  }
  return { rows, blindSpots };
}

export async function hiddenRows(model: AttachedModel): Promise<BlindSpot | undefined> {
  if (!(await model.isRestricted())) return undefined;
  const message = `Row-level security may hide rows of ${model.name} from this database role. Connect as one with BYPASSRLS.`;
  return { code: "hidden_rows", model: model.name, message };
}

// A scan that skips nothing can still fall short of both counts while the app inserts and deletes, but seldom again and again.
async function scan(
  options: CommandOptions,
  model: AttachedModel,
  visit: Visit,
): Promise<{ read: number; counted: number }> {
  let before = await model.count();
  for (let attempt = 1; ; attempt++) {
    const read = await eachColumn(options, "Reading", (column) => visit(column, attempt > 1));
    const after = read >= before ? before : await model.count();
    const counted = Math.min(before, after);
    if (read >= counted || attempt === MAX_SCANS) return { read, counted };
    before = after;
  }
}

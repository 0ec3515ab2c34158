import type { AttachedModel, Attachment, UploadedFile } from "@holdfast/core";
import { Findings, type Report } from "../report/findings.js";
import { type Column, locate, reread } from "../rows/column.js";
import { eachColumn } from "../rows/each-column.js";
import { readEveryRow } from "../survey/read-every-row.js";
import { awaitedFile, Survey, type SurveyOptions, strayFinding, undecided, type Waiting } from "../survey/survey.js";
import { BOOLEAN, checkCommandOptions, SECONDS } from "./command-options.js";
import { algorithmOf, inspectFile } from "./inspect-file.js";

export interface CheckOptions extends SurveyOptions {
  /** Also read each file whose metadata has a checksum, and compare the two. */
  readonly checksums?: boolean | undefined;
}

/** What the storages hold for one attachment, derivatives included. */
export interface AttachmentUsage {
  readonly model: string;
  readonly attachment: string;
  readonly files: number;
  readonly bytes: number;
}

const TROUBLE = ["missing", "wrong_size", "wrong_checksum", "unreadable", "failed", "stuck", "orphan"] as const;
const KINDS = [...TROUBLE, "expired"] as const;
type Kind = (typeof KINDS)[number];

export interface CheckReport extends Report<Kind> {
  readonly usage: readonly AttachmentUsage[];
  /** The files that no row names, and that `retention` still keeps. */
  readonly waiting: Waiting;
  /** With `checksums`, how many files had none to compare. */
  readonly withoutChecksum?: number;
}

/**
 * Compares every row with the storages. It changes nothing.
 *
 * @example
 * const { ok, findings } = await check({ models: attachedModels(sequelize) });
 */
export async function check(options: CheckOptions): Promise<CheckReport> {
  checkCommandOptions(options, { gracePeriod: SECONDS, checksums: BOOLEAN }, "check");
  return new Check(options).run();
}

class Check {
  readonly #options: CheckOptions;
  readonly #survey: Survey;
  readonly #findings: Findings<Kind>;
  readonly #usage = new Map<AttachedModel, Map<Attachment, { files: number; bytes: number }>>();
  #withoutChecksum = 0;

  constructor(options: CheckOptions) {
    this.#options = options;
    this.#survey = new Survey(options);
    this.#findings = new Findings(KINDS, options);
    for (const model of options.models) {
      this.#usage.set(model, new Map(model.attachments.map((attachment) => [attachment, { files: 0, bytes: 0 }])));
    }
  }

  // The rows are read twice because the survey keeps only digests, which cannot say whose file is missing.
  async run(): Promise<CheckReport> {
    const { blindSpots } = await readEveryRow(this.#options, (column) => void this.#survey.note(column));
    for (const { model, message } of blindSpots) this.#findings.add({ kind: "failed", model, message });
    for (const place of this.#survey.places.all) {
      for await (const stray of this.#survey.strays(place, await this.#survey.beginListing(place)))
        this.#findings.add(strayFinding(stray));
    }
    const rows = await eachColumn(this.#options, "Checking", (column) => this.#checkColumn(column));
    const usage = [...this.#usage].flatMap(([model, totals]) =>
      [...totals].map(([{ name }, total]) => ({ model: model.name, attachment: name, ...total })),
    );
    return {
      ok: TROUBLE.every((kind) => this.#findings.counts[kind] === 0),
      rows,
      ...this.#findings.summary,
      usage,
      waiting: this.#survey.waiting,
      ...(this.#options.checksums && { withoutChecksum: this.#withoutChecksum }),
    };
  }

  #checkColumn(column: Column): Promise<void> | void {
    const unreadable = this.#survey.unreadable(column);
    if (unreadable) return this.#findings.add(unreadable);
    if (column.mayBeCached) this.#findings.add(undecided(column));
    const doubtful: UploadedFile[] = [];
    for (const { file } of column.files) {
      const size = this.#survey.listedSize(column, file);
      const isCompared = this.#options.checksums && algorithmOf(file) !== undefined;
      if (!isCompared) this.#withoutChecksum++;
      if (size === undefined || size !== (file.size ?? size) || isCompared || file === awaitedFile(column)) {
        doubtful.push(file);
      } else this.#count(column, size);
    }
    if (doubtful.length > 0) return this.#inspect(column, doubtful);
  }

  async #inspect(column: Column, files: readonly UploadedFile[]): Promise<void> {
    for (const file of files) {
      const { stat, damage } = await inspectFile(column, file, this.#options);
      if (damage) this.#findings.add({ ...damage, ...locate(column, file) });
      if (!stat) continue;
      this.#count(column, stat.size);
      if (file === awaitedFile(column) && this.#survey.isOld(stat) && (await reread(column, file))) {
        this.#findings.add({ kind: "stuck", ...locate(column, file), size: stat.size });
      }
    }
  }

  #count({ model, attachment }: Column, size: number): void {
    const total = this.#usage.get(model)?.get(attachment);
    if (!total) return;
    total.files++;
    total.bytes += size;
  }
}

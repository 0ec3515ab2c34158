import { ConfigurationError, type UnfinishedUpload, type UploadedFile } from "@holdfast/core";
import { Findings, messageOf, type Report } from "../report/findings.js";
import { type Column, locate, reread } from "../rows/column.js";
import { eachColumn } from "../rows/each-column.js";
import type { Place } from "../survey/place.js";
import { awaitedFile, type Stray, Survey, type SurveyOptions, strayFinding } from "../survey/survey.js";
import { BOOLEAN, checkCommandOptions, NAMES, SECONDS } from "./command-options.js";
import { deleteStrays, fail } from "./delete-strays.js";
import { rewriteColumn } from "./rewrite.js";

export interface SweepOptions extends SurveyOptions {
  /** Promote and delete. Without it, the sweep only reports. */
  readonly apply?: boolean | undefined;
  /** Delete even when over a fifth of a storage's files look orphaned. */
  readonly force?: boolean | undefined;
  /** Delete from these storages only. All of them by default. */
  readonly storages?: readonly string[] | undefined;
}

export interface SweepRefusal {
  readonly code: "unreadable_rows" | "too_many_orphans";
  readonly message: string;
}

const KINDS = ["unreadable", "failed", "stuck", "orphan", "expired", "unfinished"] as const;
type Kind = (typeof KINDS)[number];

export interface SweepReport extends Report<Kind> {
  readonly applied: boolean;
  /** Why nothing was deleted, or would be. */
  readonly refusal: SweepRefusal | null;
  readonly promoted: number;
  readonly deleted: { readonly files: number; readonly bytes: number; readonly unfinished: number };
}

const OPTIONS = { gracePeriod: SECONDS, apply: BOOLEAN, force: BOOLEAN, storages: NAMES };
const MAX_ORPHAN_SHARE = 0.2;
/** More strays than this are listed a second time instead of being held in memory. */
const MAX_HELD = 20_000;

/**
 * Finishes what crashes and lost jobs left undone. It changes nothing without `apply`.
 *
 * @example
 * const { refusal, deleted } = await sweep({ models: attachedModels(sequelize), apply: true });
 */
export async function sweep(options: SweepOptions): Promise<SweepReport> {
  checkCommandOptions(options, OPTIONS, "sweep");
  return new Sweep(options).run();
}

class Sweep {
  readonly #options: SweepOptions;
  readonly #findings: Findings<Kind>;
  readonly #unfinished: [Place, UnfinishedUpload][] = [];
  #survey: Survey;
  #held: Stray[] | undefined = [];
  #refusal: SweepRefusal | null = null;
  #promoted = 0;
  #deleted = { files: 0, bytes: 0, unfinished: 0 };

  constructor(options: SweepOptions) {
    this.#options = options;
    this.#findings = new Findings(KINDS, options);
    this.#survey = new Survey(options);
  }

  async run(): Promise<SweepReport> {
    const applied = this.#options.apply ?? false;
    const rows = await this.#readRows((column) => {
      const cached = awaitedFile(column);
      if (cached) return this.#promoteIfStuck(column, cached);
    });
    if (this.#promoted > 0 && !this.#refusal) {
      // The promoted rows name other files now.
      this.#survey = new Survey(this.#options);
      await this.#readRows();
    }
    const places = this.#chosenPlaces();
    for (const place of places) await this.#list(place);
    if (applied && !this.#refusal) await this.#delete(places);

    const refusal = this.#refusal;
    const ok = !refusal && this.#findings.counts.failed === 0;
    return { ok, applied, refusal, rows, promoted: this.#promoted, deleted: this.#deleted, ...this.#findings.summary };
  }

  #readRows(visit?: (column: Column) => Promise<void> | void): Promise<number> {
    return eachColumn(this.#options, "Reading", (column) => {
      const unreadable = this.#survey.note(column);
      if (!unreadable) return visit?.(column);
      this.#findings.add(unreadable);
      this.#refusal = {
        code: "unreadable_rows",
        message: "Some rows cannot be read, so any file may be theirs. Mend or empty those columns, and sweep again.",
      };
    });
  }

  async #promoteIfStuck(column: Column, cached: UploadedFile): Promise<void> {
    const { apply, signal } = this.#options;
    try {
      const stat = await cached.stat({ signal });
      if ((stat && !this.#survey.isOld(stat)) || !(await reread(column, cached))) return;
      if (!stat) throw new Error("The cached file is missing, so the row cannot be promoted. Attach another.");
      this.#findings.add({ kind: "stuck", ...locate(column, cached), size: stat.size });
      if (!apply) return;
      const outcome = await rewriteColumn(column, (attacher) => attacher.atomicPromote({ signal }));
      if (outcome === "updated") this.#promoted++;
    } catch (error) {
      signal?.throwIfAborted();
      this.#findings.add({ kind: "failed", ...locate(column, cached), message: messageOf(error) });
    }
  }

  #chosenPlaces(): Place[] {
    const { all } = this.#survey.places;
    const { storages } = this.#options;
    const known = [...new Set(all.flatMap(({ names }) => [...names]))];
    const unknown = storages?.find((name) => !known.includes(name));
    if (unknown !== undefined) {
      throw new ConfigurationError(`No uploader or row has a storage "${unknown}". Choose from ${known.join(", ")}.`);
    }
    return all.filter(({ names }) => storages?.some((name) => names.has(name)) ?? true);
  }

  async #list(place: Place): Promise<void> {
    const tally = { files: 0, orphans: 0 };
    for await (const stray of this.#survey.strays(place, tally)) {
      this.#findings.add(strayFinding(stray));
      if (this.#held && this.#held.push(stray) > MAX_HELD) this.#held = undefined;
    }
    for await (const upload of this.#survey.unfinished(place)) {
      this.#findings.add({ kind: "unfinished", storage: place.name, id: upload.id });
      this.#unfinished.push([place, upload]);
    }
    if (this.#options.force || tally.orphans <= tally.files * MAX_ORPHAN_SHARE) return;
    this.#refusal ??= {
      code: "too_many_orphans",
      message:
        `No row names ${tally.orphans} of the ${tally.files} files in storage "${place.name}". ` +
        "A model may be missing from the config, or this may be the wrong database. If neither is so, use --force.",
    };
  }

  async #delete(places: readonly Place[]): Promise<void> {
    // An old file can still gain a row, as when a form comes back with a cached file, and listing takes long.
    if (this.#held?.length !== 0) await this.#readRows();
    if (this.#refusal) return;
    const deletion = { survey: this.#survey, findings: this.#findings, options: this.#options };
    this.#deleted = { ...(await deleteStrays(this.#held ?? this.#listAgain(places), deletion)), unfinished: 0 };
    for (const [place, upload] of this.#unfinished) {
      try {
        await upload.remove(place.io(this.#options.signal));
        this.#deleted.unfinished++;
      } catch (error) {
        fail({ place, id: upload.id }, error, deletion);
      }
    }
  }

  async *#listAgain(places: readonly Place[]): AsyncGenerator<Stray, void> {
    for (const place of places) yield* this.#survey.strays(place);
  }
}

import { AttachmentState } from "../change/attachment-state.js";
import type { Draft } from "../change/draft.js";
import { keepContent, type Release } from "../change/keep-content.js";
import { type ValidateDraftOptions, validateDraft } from "../change/validate-draft.js";
import { mapConcurrently } from "../collections/map-concurrently.js";
import type { ValidationIssue } from "../errors/validation-errors.js";
import { type ColumnData, isFileData } from "../file/file-data.js";
import { itemsOf } from "../file/list-data.js";
import { countIssues, type Limits } from "../list/list-limits.js";
import { ListState } from "../list/list-state.js";
import { validateList } from "../list/validate-list.js";
import type { Link } from "../model/link.js";
import type { AttachmentIssue } from "../model/record-access.js";
import { type Changes, Part } from "../write/part.js";

const REQUIRED: ValidationIssue = { code: "required", message: "is required", params: {} };

export interface ValidationOptions extends ValidateDraftOptions {
  /** Whether the content stays at hand until `end`, for the write that follows. */
  readonly keeps?: boolean;
}

/** Step 2 of the lifecycle, for one save. Each change is judged once, however often the ORM validates. */
export class RecordValidation {
  readonly #optionsFor: (link: Link, draft: Draft | null) => ValidationOptions;
  readonly #claims: Release[] = [];
  readonly #verdicts = new Map<Draft, Promise<readonly ValidationIssue[]>>();

  constructor(optionsFor: (link: Link, draft: Draft | null) => ValidationOptions) {
    this.#optionsFor = optionsFor;
  }

  async run(links: readonly Link[]): Promise<AttachmentIssue[]> {
    const issues = await mapConcurrently(links, concurrencyOf(links), async (link) =>
      named(link, await this.#issuesOf(link)),
    );
    return issues.flat();
  }

  async end(): Promise<void> {
    if (this.#claims.length > 0) await mapConcurrently(this.#claims.splice(0), CONCURRENT_RELEASES, (end) => end());
  }

  /** The changes of a column that are ready to be written, and that no other save has taken. */
  changesOf(link: Link): Changes | undefined {
    const ready = link.state.drafted.filter(({ draft }) => draft?.data !== undefined && draft.turn !== "taken");
    for (const state of ready) if (!state.changed) state.settleOn(null);
    const parts = ready.filter(({ draft }) => draft).map((state) => new Part(state, state.draft));
    const reorderings = link.state.reorderings.filter(({ turn }) => turn !== "taken");
    if (parts.length === 0 && reorderings.length === 0) return undefined;
    return link.attachment.isList ? { parts, reorderings, check: this.#counting(link) } : { parts };
  }

  /** For a new record: a required file that another save has taken would be missing from this save's row. */
  takenElsewhere(links: readonly Link[]): AttachmentIssue[] {
    return links
      .filter(({ state, owner, record }) => owner.records.isNew(record) && state.changes.some(isTaken))
      .filter((link) => this.#limitsOf(link).min > 0)
      .flatMap((link) => named(link, [REQUIRED]));
  }

  #limitsOf(link: Link): Limits {
    const { limits } = link.attachment;
    const draft = link.state instanceof AttachmentState ? link.state.draft : null;
    return this.#optionsFor(link, draft).rules === "enforce" ? limits : { ...limits, min: 0 };
  }

  #counting(link: Link): Changes["check"] {
    const { state, owner, record } = link;
    return (before: ColumnData | null, after: ColumnData | null): void => {
      const issues = countIssues(this.#limitsOf(link), itemsOf(before).size, itemsOf(after).size);
      if (issues.length === 0) return;
      state.errors = issues;
      throw owner.records.invalid(record, named(link, issues));
    };
  }

  async #issuesOf(link: Link): Promise<readonly ValidationIssue[]> {
    const { state, leader, owner, record } = link;
    if (state instanceof ListState) return this.#issuesOfList(link, state);
    const item = state.item(undefined);
    // A refused file is its leader's to report, and is not worth copying.
    if (leader && item.draft?.origin.isImplied && (await this.#issuesOf(leader)).length > 0) return [];
    const issues = await this.#verdictOn(link, item);
    if (issues.length > 0 || this.#limitsOf(link).min === 0) return issues;
    const isMissing = (item.changed || owner.records.isNew(record)) && !isFileData(item.data);
    if (isMissing) item.errors = [REQUIRED];
    return isMissing ? item.errors : [];
  }

  #issuesOfList(link: Link, list: ListState): Promise<readonly ValidationIssue[]> {
    const isWritten = this.#optionsFor(link, null).keeps;
    return validateList(list, {
      limits: this.#limitsOf(link),
      counts: link.owner.records.isNew(link.record) ? "new record" : isWritten ? "additions" : "loaded list",
      judge: (item) => this.#verdictOn(link, item),
    });
  }

  async #verdictOn(link: Link, state: AttachmentState): Promise<readonly ValidationIssue[]> {
    const { draft } = state;
    if (!draft) return [];
    const known = this.#verdicts.get(draft);
    if (known) return known;
    const options = this.#optionsFor(link, draft);
    if (options.keeps && draft.source) this.#claims.push(keepContent(state, draft));
    const verdict = validateDraft(state, options);
    this.#verdicts.set(draft, verdict);
    return verdict;
  }
}

/** Ending a claim may write a file to the cache. */
const CONCURRENT_RELEASES = 4;

const isTaken = ({ turn }: Pick<Draft, "turn">): boolean => turn === "taken";

function named({ attachment: { name } }: Link, issues: readonly ValidationIssue[]): AttachmentIssue[] {
  return issues.map((issue) => ({ ...issue, name }));
}

export function concurrencyOf(links: readonly Link[]): number {
  return Math.min(...links.map(({ state }) => state.engine.settings.concurrency));
}

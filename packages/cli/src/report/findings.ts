import type { RowKey } from "@holdfast/core";

export type FindingKind =
  "missing" | "wrong_size" | "wrong_checksum" | "unreadable" | "stuck" | "orphan" | "expired" | "unfinished" | "failed";

/** One thing that a command found. It has `model`, `key` and `attachment` when it is about a row. */
export interface Finding<Kind extends FindingKind = FindingKind> {
  readonly kind: Kind;
  readonly model?: string;
  readonly key?: RowKey;
  readonly attachment?: string;
  /** The item's key, when the attachment is a list. */
  readonly item?: string;
  readonly storage?: string;
  readonly id?: string;
  /** The bytes that the storage holds. */
  readonly size?: number;
  readonly message?: string;
}

export interface Report<Kind extends FindingKind = FindingKind> {
  /** False when something needs attention. The command then exits with 1. */
  readonly ok: boolean;
  /** How many rows were read. */
  readonly rows: number;
  readonly counts: Readonly<Record<Kind, number>>;
  /** The first `limit` of each kind. */
  readonly findings: readonly Finding<Kind>[];
}

export interface FindingsOptions {
  /** How many findings of each kind the report lists. All are counted. 100 by default. */
  readonly limit?: number | undefined;
  /** Gets every finding, whatever the `limit`. */
  readonly onFinding?: ((finding: Finding) => void) | undefined;
}

/** Counts every finding and keeps only some, since there may be one for each of a million rows. */
export class Findings<Kind extends FindingKind> {
  readonly counts: Record<Kind, number>;
  readonly #kept: Finding<Kind>[] = [];
  readonly #options: FindingsOptions;

  constructor(kinds: readonly Kind[], options: FindingsOptions) {
    this.counts = Object.fromEntries(kinds.map((kind) => [kind, 0])) as Record<Kind, number>;
    this.#options = options;
  }

  add(finding: Finding<Kind>): void {
    const { limit = 100, onFinding } = this.#options;
    if (this.counts[finding.kind]++ < limit) this.#kept.push(finding);
    onFinding?.(finding);
  }

  get summary(): Pick<Report<Kind>, "counts" | "findings"> {
    const kinds = Object.keys(this.counts);
    return { counts: this.counts, findings: kinds.flatMap((kind) => this.#kept.filter((one) => one.kind === kind)) };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

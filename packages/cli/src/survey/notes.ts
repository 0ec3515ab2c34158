import { hash, randomBytes } from "node:crypto";
import { createInterface } from "node:readline";
import { deleteFiles, FileNotFoundError, listFiles } from "@holdfast/core";
import type { Place } from "./place.js";

const PREFIX = "holdfast-notes/";
const NOTES = /(?:^|\/)holdfast-notes\/unnamed-[\da-f]{32}\.txt$/;
const HEADER = "holdfast unnamed files, version 1";
const LINE = /^([\da-f]{32}) (\d{1,15})$/;
const LINES_IN_A_CHUNK = 10_000;

export const isNotes = (id: string): boolean => NOTES.test(id);

// A storage may be public, and an id is all that it takes to fetch a file from one.
const digestOf = (id: string): string => hash("sha256", id).slice(0, 32);

/** When a sweep first found each of one place's files unnamed. They are kept in one file, in that place itself. */
export class Notes {
  readonly #place: Place;
  readonly #files: readonly string[];
  readonly #earlier: ReadonlyMap<string, number>;
  readonly #kept = new Map<string, number>();
  readonly #added: string[] = [];

  static async read(place: Place, signal: AbortSignal | undefined): Promise<Notes> {
    const files: string[] = [];
    let agreed: Map<string, number> | undefined;
    for await (const { id } of listFiles(place.storage, { ...place.io(signal), prefix: PREFIX })) {
      if (!isNotes(id) || id.lastIndexOf("/") !== PREFIX.length - 1) continue;
      files.push(id);
      const times = await readTimes(place, id, signal);
      // Two sweeps at once, or one that was killed, leave two files. What either has forgotten is forgotten.
      for (const [digest, time] of agreed ? times : []) {
        const other = agreed?.get(digest);
        if (other === undefined) times.delete(digest);
        else times.set(digest, Math.max(time, other));
      }
      agreed = times;
    }
    return new Notes(place, files, agreed ?? new Map());
  }

  private constructor(place: Place, files: readonly string[], earlier: ReadonlyMap<string, number>) {
    this.#place = place;
    this.#files = files;
    this.#earlier = earlier;
  }

  since(id: string): number | undefined {
    return this.#earlier.get(digestOf(id));
  }

  /** The file is unnamed now. `save` forgets every file that this is not called for. */
  note(id: string): void {
    const digest = digestOf(id);
    const since = this.#earlier.get(digest);
    if (since === undefined) this.#added.push(digest);
    else this.#kept.set(digest, since);
  }

  forget(id: string): void {
    if (this.#kept.size > 0) this.#kept.delete(digestOf(id));
  }

  /** Without `withNew` it only forgets, which is safe whatever the sweep has failed to see. */
  async save({
    withNew,
    signal,
  }: {
    readonly withNew: boolean;
    readonly signal: AbortSignal | undefined;
  }): Promise<void> {
    const { storage } = this.#place;
    const times = new Map(this.#kept);
    for (const digest of withNew ? this.#added : []) times.set(digest, Date.now());
    const isSame = times.size === this.#kept.size && times.size === this.#earlier.size;
    if (isSame && this.#files.length === Math.min(times.size, 1)) return;
    const id = `${PREFIX}unnamed-${randomBytes(16).toString("hex")}.txt`;
    if (times.size > 0)
      await storage.put(id, chunksFor(times), { ...this.#place.io(signal), contentType: "text/plain" });
    if (this.#files.length > 0) await deleteFiles(storage, this.#files, this.#place.io(signal));
  }
}

/** What cannot be understood counts as not noted, which only puts a deletion off. */
async function readTimes(place: Place, id: string, signal: AbortSignal | undefined): Promise<Map<string, number>> {
  const times = new Map<string, number>();
  const input = await place.storage.open(id, place.io(signal)).catch((error: unknown) => {
    if (!(error instanceof FileNotFoundError)) throw error;
  });
  if (!input) return times;
  let isKnown: boolean | undefined;
  let last: RegExpExecArray | null = null;
  // A line counts once another follows it, so that one which was cut short cannot pass for an early time.
  for await (const line of createInterface({ input })) {
    isKnown ??= line === HEADER;
    if (isKnown && last) times.set(last[1] as string, Number(last[2]));
    last = LINE.exec(line);
  }
  return times;
}

async function* chunksFor(times: ReadonlyMap<string, number>): AsyncGenerator<Uint8Array, void> {
  const lines = [HEADER];
  for (const [digest, time] of times) {
    if (lines.push(`${digest} ${time}`) === LINES_IN_A_CHUNK) yield Buffer.from(`${lines.splice(0).join("\n")}\n`);
  }
  yield Buffer.from(`${[...lines, "end"].join("\n")}\n`);
}

import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Place } from "./place.js";
import type { Stray } from "./survey.js";

const MAX_HELD = 20_000;

type Spilled = [kind: Stray["kind"], place: number, id: string, size: number];

/**
 * The strays of one listing, on disk where they are too many for memory. Listing them again would not do, since
 * deleting one hard link makes a file's other links look new.
 */
export class StrayList {
  readonly #places: Place[] = [];
  readonly #held: Stray[] = [];
  #folder: string | undefined;
  #parts = 0;

  get isEmpty(): boolean {
    return this.#held.length === 0 && this.#parts === 0;
  }

  async add(stray: Stray): Promise<void> {
    if (!this.#places.includes(stray.place)) this.#places.push(stray.place);
    if (this.#held.push(stray) < MAX_HELD) return;
    const part = this.#held
      .splice(0)
      .map(({ kind, place, id, size }): Spilled => [kind, this.#places.indexOf(place), id, size]);
    this.#folder ??= await mkdtemp(join(tmpdir(), "holdfast-"));
    await writeFile(join(this.#folder, String(this.#parts++)), JSON.stringify(part));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Stray, void> {
    for (let index = 0; index < this.#parts; index++) {
      const part = JSON.parse(await readFile(join(this.#folder as string, String(index)), "utf8")) as Spilled[];
      for (const [kind, place, id, size] of part) yield { kind, place: this.#places[place] as Place, id, size };
    }
    yield* this.#held;
  }

  async dispose(): Promise<void> {
    if (this.#folder) await rm(this.#folder, { recursive: true, force: true });
  }
}

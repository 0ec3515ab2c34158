import { createReadStream } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { shared } from "../copies/shared.js";
import { bytesPayload, type LocalPayload } from "../source/payload.js";
import { CHUNK_BYTES } from "./read-payload.js";
import { TempFiles } from "./temp-files.js";

const MIB = 1024 * 1024;

/** The most of one file that stays in memory. */
const SMALL_BYTES = MIB;

/** What all of the process's spools may still take. */
const free = shared("core.spoolRoom", () => ({ memory: 8 * MIB, disk: 1024 * MIB }));

type Place = keyof typeof free;

/**
 * Collects one file's content: in memory while it is small, and in a temporary file beyond that. It refuses what
 * it has no room for, and can then give back all that it was handed.
 */
export class Spool {
  readonly #maxOnDisk: number;
  readonly #taken = { memory: 0, disk: 0 };
  readonly #temp = new TempFiles();
  #path: string | undefined;
  #file: FileHandle | undefined;
  #written = 0;
  /** What comes after the bytes that are written. */
  #chunks: Uint8Array[] = [];
  #size = 0;
  #users = 1;

  constructor(maxOnDisk: number) {
    this.#maxOnDisk = maxOnDisk;
  }

  /** Makes room for `size` bytes in all, and says where. */
  reserve(size: number): Place | undefined {
    if (this.#taken.disk === 0 && size <= SMALL_BYTES && this.#take("memory", size)) return "memory";
    return size <= this.#maxOnDisk && this.#take("disk", size) ? "disk" : undefined;
  }

  /** Resolves to false when the content does not fit. */
  async add(chunk: Uint8Array): Promise<boolean> {
    this.#chunks.push(chunk);
    this.#size += chunk.byteLength;
    const place = this.reserve(this.#size);
    return place === "memory" || (place === "disk" && (await this.#writeChunks()));
  }

  /** The whole content. */
  async finish(): Promise<LocalPayload> {
    await this.#file?.close();
    if (this.#path) return { kind: "path", path: this.#path, size: this.#size };
    return bytesPayload(Buffer.concat(this.#chunks.splice(0)));
  }

  /** All that was added, after which the spool is empty. */
  async *drain(): AsyncGenerator<Uint8Array, void> {
    if (this.#path && this.#written > 0) {
      yield* createReadStream(this.#path, { end: this.#written - 1, highWaterMark: CHUNK_BYTES });
    }
    yield* this.#chunks;
    await this.#empty();
  }

  /** Keeps the content until `release` is called once more. */
  retain(): void {
    this.#users++;
  }

  async release(): Promise<void> {
    if (--this.#users === 0) await this.#empty();
  }

  #take(place: Place, total: number): boolean {
    const more = Math.max(0, total - this.#taken[place]);
    if (more > free[place]) return false;
    free[place] -= more;
    this.#taken[place] += more;
    return true;
  }

  #giveBack(place: Place): void {
    free[place] += this.#taken[place];
    this.#taken[place] = 0;
  }

  async #writeChunks(): Promise<boolean> {
    try {
      this.#path ??= this.#temp.path();
      this.#file ??= await open(this.#path, "wx");
      await this.#file.writeFile(
        this.#chunks.length === 1 ? (this.#chunks[0] as Uint8Array) : Buffer.concat(this.#chunks),
      );
    } catch {
      // The temporary folder may be full, or read-only as in many containers. The file then goes on without a copy.
      return false;
    }
    this.#written = this.#size;
    this.#chunks = [];
    this.#giveBack("memory");
    return true;
  }

  async #empty(): Promise<void> {
    this.#chunks = [];
    this.#giveBack("memory");
    this.#giveBack("disk");
    if (!this.#path) return;
    await this.#file?.close().catch(() => {});
    await this.#temp.dispose();
  }
}

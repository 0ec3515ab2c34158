import type { FileStat, IoOptions, ListedFile, OpenOptions, Storage } from "@holdfast/core";
import type { ListOptions, PutBody, PutOptions, UnfinishedUpload } from "@holdfast/core/storage";
import { must, mustList, mustMatch, show } from "./findings.js";
import { sample } from "./samples.js";

/** No rule makes this many files, so a listing with more pages never ends. */
const MAX_PAGES = 200;

/** One rule's use of the storage: a folder of its own, and a record of what has to be removed from it. */
export class Trial {
  readonly storage: Storage;
  /** Ends in a slash. */
  readonly folder: string;
  readonly io: IoOptions;
  readonly #ids = new Set<string>();

  constructor(storage: Storage, folder: string, io: IoOptions) {
    this.storage = storage;
    this.folder = folder;
    this.io = io;
  }

  id(name: string): string {
    this.#ids.add(this.folder + name);
    return this.folder + name;
  }

  put(id: string, body: PutBody, options?: PutOptions): Promise<void> {
    return this.storage.put(id, body, { ...this.io, ...options });
  }

  async file(name: string, size = 1000): Promise<{ id: string; bytes: Buffer }> {
    const file = { id: this.id(name), bytes: sample(size) };
    await this.put(file.id, Buffer.from(file.bytes));
    return file;
  }

  async bytes(id: string, options?: OpenOptions): Promise<Buffer> {
    const stream = await this.storage.open(id, { ...this.io, ...options });
    must(typeof stream?.pipe === "function", `open gave ${show(stream)} in place of a Node Readable`);
    return Buffer.concat(await stream.toArray());
  }

  async stat(id: string): Promise<FileStat> {
    const stat = await this.storage.stat(id, this.io);
    must(stat, `stat did not find ${this.name(id)}`);
    return stat;
  }

  async pages(options?: ListOptions): Promise<(readonly ListedFile[])[]> {
    const pages: (readonly ListedFile[])[] = [];
    let cursor = options?.cursor;
    do {
      must(pages.length < MAX_PAGES, `list still gave a cursor after ${MAX_PAGES} pages`);
      const page = await this.storage.list({ ...this.io, prefix: this.folder, ...options, cursor });
      pages.push(page.files);
      cursor = page.cursor;
    } while (cursor !== undefined);
    return pages;
  }

  async ids(options?: ListOptions): Promise<string[]> {
    return (await this.pages(options)).flat().map(({ id }) => id);
  }

  async mustHold(id: string, bytes: Uint8Array, when = ""): Promise<void> {
    mustMatch(await this.bytes(id), bytes, `opening ${this.name(id)} ${when}`.trim());
  }

  async mustLack(id: string, when: string): Promise<void> {
    const stat = await this.storage.stat(id, this.io);
    must(stat === null, `${when}, stat of ${this.name(id)} gave ${show(stat)} in place of null`);
  }

  /** That the folder has just these files, and no unfinished upload. */
  async mustHaveOnly(ids: readonly string[], when: string): Promise<void> {
    mustList(await this.ids(), ids, `${when}, list`);
    for await (const { id } of this.unfinished()) must(false, `${when}, ${this.name(id)} was left unfinished`);
  }

  async *unfinished(io = this.io): AsyncGenerator<UnfinishedUpload, void> {
    for await (const upload of this.storage.listUnfinished?.(io) ?? []) {
      if (upload.id.startsWith(this.folder)) yield upload;
    }
  }

  name(id: string): string {
    return JSON.stringify(id.replace(this.folder, ""));
  }

  /** Goes by the ids that were handed out as well as by `list`, since either may be what is broken. */
  async cleanUp(io: IoOptions): Promise<void> {
    const listed = await this.ids({ signal: io.signal }).catch(() => []);
    const failures: unknown[] = [];
    for (const id of new Set([...this.#ids, ...listed.filter((id) => id.startsWith(this.folder))])) {
      try {
        await this.storage.delete(id, io);
      } catch (error) {
        if (await this.storage.stat(id, io).catch(() => null)) failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }
}

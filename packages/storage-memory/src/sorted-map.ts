/** Past this many new keys, one sort is cheaper than an insertion for each. */
const MAX_INSERTIONS = 256;

/** A map that can be read in the order of its keys, from any key on. It pays for the order only when asked for it. */
export class SortedMap<Value> {
  readonly #values = new Map<string, Value>();
  /** May hold deleted keys, and lacks those in `#added`. */
  #order: string[] = [];
  #added = new Set<string>();

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  set(key: string, value: Value): void {
    if (!this.#values.has(key)) this.#added.add(key);
    this.#values.set(key, value);
  }

  delete(key: string): void {
    this.#values.delete(key);
    this.#added.delete(key);
    if (this.#order.length > 2 * this.#values.size) this.#order = this.#order.filter((kept) => this.#values.has(kept));
  }

  clear(): void {
    this.#values.clear();
    this.#added.clear();
    this.#order = [];
  }

  /** The entries whose keys are `first` or later. The map must not change while they are read. */
  *entriesFrom(first: string): Generator<[string, Value], void> {
    this.#placeAdded();
    for (let index = this.#placeOf(first); index < this.#order.length; index++) {
      const key = this.#order[index] as string;
      const value = this.#values.get(key);
      if (value !== undefined) yield [key, value];
    }
  }

  #placeAdded(): void {
    const keys = [...this.#added].filter((key) => this.#order[this.#placeOf(key)] !== key);
    this.#added = new Set();
    if (keys.length > MAX_INSERTIONS) this.#order = this.#order.concat(keys).sort();
    else for (const key of keys) this.#order.splice(this.#placeOf(key), 0, key);
  }

  #placeOf(key: string): number {
    let low = 0;
    let high = this.#order.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#order[middle] as string) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

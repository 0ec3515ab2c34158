import { brand } from "../copies/brand.js";
import { HoldfastError } from "../errors/holdfast-error.js";

const PATIENCE_MS = 30_000;

const SQLITE_IS_BUSY =
  "SQLite runs one transaction at a time, and another has been open for 30 seconds. " +
  "Inside a transaction, pass its handle to every call.";

interface Waiter {
  enter(): void;
  fail(error: Error): void;
}

/** Lets one user through at a time, as to a SQLite database whose library would mix their statements or refuse them. */
export class Gate {
  static {
    brand(this, "Gate");
  }

  readonly #waiting: Waiter[] = [];
  readonly #busy: string;
  #isTaken = false;
  #timer: NodeJS.Timeout | undefined;

  /** `busy` is the message for those who have waited too long. */
  constructor(busy: string = SQLITE_IS_BUSY) {
    this.#busy = busy;
  }

  async pass<Result>(work: () => Promise<Result>): Promise<Result> {
    const leave = await this.enter();
    try {
      return await work();
    } finally {
      leave();
    }
  }

  /** Resolves to the function that leaves. It rejects when one user has kept it waiting for 30 seconds. */
  async enter(): Promise<() => void> {
    if (this.#isTaken) {
      await new Promise<void>((enter, fail) => {
        this.#waiting.push({ enter, fail });
        this.#watch();
      });
    }
    this.#isTaken = true;
    return () => this.#leave();
  }

  #leave(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const next = this.#waiting.shift();
    this.#isTaken = next !== undefined;
    next?.enter();
    if (this.#waiting.length > 0) this.#watch();
  }

  #watch(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      for (const { fail } of this.#waiting.splice(0)) fail(new HoldfastError("database_busy", this.#busy));
    }, PATIENCE_MS);
  }
}

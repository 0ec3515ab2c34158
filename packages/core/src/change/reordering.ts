import type { Order } from "../file/list-data.js";
import type { Turn } from "./draft.js";

/** A new order for a list. It takes its turns as a draft does, from the assignment until it is saved. */
export class Reordering {
  readonly order: Order;
  readonly #queue: Reordering[];
  #turn: Turn = "waiting";

  /** It joins the end of `queue`. */
  constructor(order: Order, queue: Reordering[]) {
    this.order = order;
    this.#queue = queue;
    queue.push(this);
  }

  get turn(): Turn {
    return this.#turn;
  }

  take(): void {
    this.#turn = "taken";
  }

  /** It is in the row, or no longer wanted. */
  drop(): void {
    const index = this.#queue.indexOf(this);
    if (index !== -1) this.#queue.splice(index, 1);
  }

  /** It waits again, ahead of those that came since. Give back the latest first. */
  giveBack(turn: Exclude<Turn, "taken">): void {
    this.#turn = turn;
    if (!this.#queue.includes(this)) this.#queue.unshift(this);
  }
}

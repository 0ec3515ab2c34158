export interface HiddenField<T> {
  get(target: object): T | undefined;
  /** Once for each target. */
  add(target: object, value: T): void;
}

class Adopter {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: the result becomes a subclass's `this`, and gets its private fields.
    return target;
  }
}

/**
 * Keeps a value on other people's objects, in a private field that nothing else can see or copy. A WeakMap would do,
 * but one with an entry for every loaded row keeps the garbage collector busy.
 */
export function hiddenField<T>(): HiddenField<T> {
  class Holder extends Adopter {
    readonly #value: T;

    constructor(target: object, value: T) {
      super(target);
      this.#value = value;
    }

    static get(target: object): T | undefined {
      return #value in target ? target.#value : undefined;
    }
  }
  return { get: Holder.get, add: (target, value) => void new Holder(target, value) };
}

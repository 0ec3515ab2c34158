import { hiddenField } from "../model/hidden-field.js";

/** What `ClassFields` needs from a model's attachments. */
export interface FieldHost<R> {
  /** Another instance of the record's class, from its constructor and no files. */
  blank(record: R): object | undefined;
  assign(record: R, property: string, value: unknown): void;
  /** Takes a value that the class gave the property, as opposed to the app. */
  initialise(record: R, property: string, value: unknown): void;
}

/** What a class's constructor does to the properties. */
interface Initialisers {
  /** What it gives their setters, as fields do without `useDefineForClassFields`. */
  readonly assigned: Field[];
  /** The values of the fields that it defines. Absent when it cannot run without arguments. */
  defined?: ReadonlyMap<string, unknown>;
}

/**
 * A class field without `declare` either hides an attachment's accessor or calls its setter, depending on the compiler.
 * Nothing says when an app's `new` has ended, so an initialiser is told from an assignment by what the constructor
 * does to a blank instance.
 */
export class ClassFields<R extends object> {
  readonly #host: FieldHost<R>;
  /** For a record under construction, the initialisers that have yet to call their setters. */
  readonly #due = hiddenField<Field[]>();
  #properties: readonly string[] = [];
  #byClass = new WeakMap<object, Initialisers>();
  #observed: Initialisers | undefined;

  constructor(host: FieldHost<R>) {
    this.#host = host;
  }

  watch(properties: readonly string[]): void {
    this.#properties = properties;
    this.#byClass = new WeakMap();
  }

  expect(record: R): void {
    if (this.#observed) return;
    const { assigned } = this.#initialisersOf(record);
    if (assigned.length > 0 && !this.#due.get(record)) this.#due.add(record, [...assigned]);
  }

  /** A setter was called. */
  set(record: R, property: string, value: unknown): void {
    if (this.#observed) return void this.#observed.assigned.push([property, value]);
    this.adopt(record);
    const due = this.#due.get(record) ?? [];
    const index = due.findIndex(([name]) => name === property);
    const [initialiser] = index === -1 ? [] : due.splice(index, 1);
    // Where a blank instance got nothing, a value comes from the constructor's arguments.
    if (initialiser && (value == null || initialiser[1] != null)) this.#host.initialise(record, property, value);
    else this.#host.assign(record, property, value);
  }

  /** The constructor has just ended, so whatever the fields hold is the class's. */
  constructed(record: R): void {
    this.#due.get(record)?.splice(0);
    for (const [property, value] of this.#take(record)) this.#host.initialise(record, property, value);
  }

  /** The app may have assigned to the fields since it made the record. */
  adopt(record: R): void {
    if (this.#observed) return;
    for (const [property, value] of this.#take(record)) {
      if (this.#isInitial(record, [property, value])) this.#host.initialise(record, property, value);
      else this.#host.assign(record, property, value);
    }
  }

  /** The record's own properties, less the fields that still hold what its class put there. */
  valuesOf(record: R): Record<string, unknown> {
    const isGiven = (field: Field): boolean => !this.#properties.includes(field[0]) || !this.#isInitial(record, field);
    return Object.fromEntries(Object.entries(record).filter(isGiven));
  }

  #isInitial(record: R, [property, value]: Field): boolean {
    const { defined } = this.#initialisersOf(record);
    return isAlike(value, defined ? defined.get(property) : null);
  }

  /** Removes the fields, which uncovers the accessors, and gives those that had a value. */
  #take(record: object): readonly Field[] {
    let fields = NO_FIELDS;
    for (const property of this.#properties) {
      if (!Object.hasOwn(record, property)) continue;
      const value: unknown = Reflect.get(record, property);
      if (Reflect.deleteProperty(record, property) && value !== undefined) fields = [...fields, [property, value]];
    }
    return fields;
  }

  #initialisersOf(record: R): Initialisers {
    const known = this.#byClass.get(record.constructor);
    if (known) return known;
    const initialisers: Initialisers = { assigned: [] };
    this.#byClass.set(record.constructor, initialisers);
    this.#observed = initialisers;
    try {
      const blank = this.#host.blank(record);
      if (blank) initialisers.defined = new Map(this.#take(blank));
    } catch {
      // The constructor needs its arguments. Initialisers run before its body, so their setters have been seen.
    } finally {
      this.#observed = undefined;
    }
    return initialisers;
  }
}

type Field = readonly [property: string, value: unknown];

const NO_FIELDS: readonly Field[] = [];

// An initialiser may make a new source for each instance.
function isAlike(one: unknown, other: unknown): boolean {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => isAlike(item, other[index]));
  }
  const traits = ["constructor", "filename", "name", "size", "byteLength"];
  return traits.every((trait) => Reflect.get(one, trait) === Reflect.get(other, trait));
}

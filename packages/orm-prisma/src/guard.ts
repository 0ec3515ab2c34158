import { randomUUID } from "node:crypto";
import { UnsupportedOperationError } from "@holdfast/core";
import { type Call, type Model, pinTransaction, type Values } from "./internals.js";

const MARK = "holdfast";

/** Refuses Prisma's own writes of the fields that hold files, however deeply they are nested. */
export class Guard {
  readonly #models: Readonly<Record<string, Model>>;
  /** The fields that hold files, by model. */
  readonly #fields = new Map<string, readonly string[]>();
  // Prisma copies a call's arguments, so only a value can tell that they are ours.
  readonly #secret = randomUUID();

  constructor(models: Readonly<Record<string, Model>>) {
    this.#models = models;
  }

  protect(model: string, fields: readonly string[]): void {
    this.#fields.set(model, fields);
  }

  /** Lets these arguments write the files of their own row. */
  allow(args: Values): Values {
    return { ...args, [MARK]: this.#secret };
  }

  /** For a query extension. */
  async check(call: Call): Promise<unknown> {
    const { model = "", args, query } = call;
    if (args[MARK] !== this.#secret) {
      this.#checkWrite(model, args);
      return query(args);
    }
    const { [MARK]: _secret, ...own } = args;
    pinTransaction(call);
    this.#checkRelations(model, own.data);
    return query(own);
  }

  /** `write` has the arguments of a call, or of one of its nested writes. */
  #checkWrite(model: string, write: unknown): void {
    for (const { data, create, update } of objectsIn(write))
      for (const rows of [data, create, update]) this.#checkRows(model, rows);
  }

  #checkRows(model: string, rows: unknown): void {
    for (const row of objectsIn(rows)) {
      const field = this.#fields.get(model)?.find((name) => row[name] !== undefined);
      if (field) {
        throw new UnsupportedOperationError(
          `Prisma's own calls cannot write "${field}" of ${model}, which holds files. Leave it out, or use createWithFiles() or updateWithFiles().`,
        );
      }
      this.#checkRelations(model, row);
    }
  }

  #checkRelations(model: string, row: unknown): void {
    for (const { name, kind, type } of this.#models[model]?.fields ?? []) {
      for (const nested of kind === "object" ? objectsIn((row as Values | undefined)?.[name]) : []) {
        // An update of a relation to one row may give its values with no `data` around them.
        for (const rows of [nested.create, nested.update]) this.#checkRows(type, rows);
        for (const verb of ["createMany", "connectOrCreate", "update", "updateMany", "upsert"])
          this.#checkWrite(type, nested[verb]);
      }
    }
  }
}

/** As Prisma will send them, which is after any `toJSON`. */
function objectsIn(value: unknown): Values[] {
  const sent = (one: unknown): unknown => {
    const { toJSON } = (one ?? {}) as Values;
    return typeof toJSON === "function" ? toJSON.call(one) : one;
  };
  return [sent(value)]
    .flat()
    .map(sent)
    .filter((one): one is Values => typeof one === "object" && one !== null);
}

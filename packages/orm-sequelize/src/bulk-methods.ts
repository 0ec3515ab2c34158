import { type Attachment, UnsupportedOperationError } from "@holdfast/core";
import { wrapMethod } from "@holdfast/core/adapter";
import type { BulkCreateOptions, Sequelize } from "sequelize";
import type { AnyModel } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";
import { BULK } from "./saving.js";
import { fieldOf } from "./statements.js";

type Values = Readonly<Record<string, unknown>>;
type Call<First, Options> = (first: First, options?: Options) => Promise<unknown>;

const UPDATE = "Load the records and call update() on each one.";

/** Each of these either keeps files in step or says what to call instead. */
export function wrapBulkMethods(model: AnyModel): void {
  refuseAttachments(model, "update", UPDATE);
  refuseAttachments(model, "upsert", "Use findOrBuild(), then set() and save().");

  wrapMethod(
    model,
    "bulkCreate",
    async (
      self: AnyModel,
      bulkCreate: Call<Values[], BulkCreateOptions>,
      rows: Values[],
      given?: BulkCreateOptions,
    ) => {
      const set = findAttachments(self);
      const options = { ...given };
      if (set && rows.length > 0 && options.hooks === false) {
        checkBulkCreate(
          set,
          rows.some((values) => set.changed(self.build(values)).length > 0),
          options,
        );
      }
      return bulkCreate(rows, options);
    },
  );
}

/** A hook, or a column's own name, can put a stale value in a bulk statement after the call has been checked. */
export function guardBulkStatements(sequelize: Sequelize): void {
  type Send = (...all: unknown[]) => Promise<unknown>;
  const queries = sequelize.getQueryInterface();
  wrapMethod(queries, "bulkUpdate", async (_self, update: Send, ...all: unknown[]) => {
    const [, values, , options] = all;
    const field = fileFieldsOf(options).find((one) => (values as Values)[one] !== undefined);
    if (field)
      throw new UnsupportedOperationError(`Model.update() cannot write "${field}", which holds files. ${UPDATE}`);
    return update(...all);
  });
  wrapMethod(queries, "bulkInsert", (_self, insert: Send, table: unknown, rows: unknown, ...rest: unknown[]) => {
    const fields = fileFieldsOf(rest[0]);
    const emptied = (row: Values): Values => ({
      ...row,
      ...Object.fromEntries(fields.filter((field) => field in row).map((field) => [field, null])),
    });
    return insert(table, fields.length > 0 ? (rows as Values[]).map(emptied) : rows, ...rest);
  });
}

/** A migration's own call has no model, and is left alone. */
function fileFieldsOf(options: unknown): string[] {
  const model = (options as { model?: AnyModel } | undefined)?.model;
  return (model && findAttachments(model)?.all.map(({ attribute }) => fieldOf(model, attribute))) ?? [];
}

export function checkBulkCreate(set: Attachments, hasFiles: boolean, options: BulkCreateOptions): void {
  const overwritten = set.all.find((attachment) =>
    namesOf(attachment).some((name) => options.updateOnDuplicate?.includes(name)),
  );
  if (overwritten) {
    throw new UnsupportedOperationError(
      `${set.name}.bulkCreate() cannot update attachment "${overwritten.name}" on a duplicate. Use findOrBuild(), then set() and save().`,
    );
  }
  if (options.individualHooks) Object.assign(options, { [BULK]: true });
  else if (hasFiles || set.all.some(({ limits }) => limits.min > 0)) {
    throw new UnsupportedOperationError(
      `${set.name}.bulkCreate() cannot store attachments in one statement. ${adviceFor(options)}`,
    );
  }
}

// For an include, the options are the include's. Given at the top, the option makes Sequelize insert each child twice.
function adviceFor({ parent, as }: BulkCreateOptions & { parent?: unknown; as?: string }): string {
  if (!parent) return "Pass { individualHooks: true }.";
  return `Put the option on its include, and not at the top: { association: "${as}", individualHooks: true }.`;
}

function refuseAttachments(model: AnyModel, method: string, mend: string): void {
  wrapMethod(
    model,
    method,
    async (self: AnyModel, original: Call<Values, object>, values: Values, options?: object) => {
      const attachment = findAttachments(self)?.all.find((attachment) => attachment.isWrittenBy(values));
      if (attachment)
        throw new UnsupportedOperationError(
          `${self.name}.${method}() cannot change attachment "${attachment.name}". ${mend}`,
        );
      return original(values, options);
    },
  );
}

const namesOf = (attachment: Attachment): string[] => [attachment.attribute, ...attachment.properties];

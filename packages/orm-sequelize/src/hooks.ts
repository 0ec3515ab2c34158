import { UnsupportedOperationError } from "@holdfast/core";
import { wrapMethod } from "@holdfast/core/adapter";
import type { BulkCreateOptions, Model } from "sequelize";
import { checkBulkCreate } from "./bulk-methods.js";
import { validateAttachments } from "./instance-methods.js";
import type { AnyModel } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";
import { type Options, Saving } from "./saving.js";
import { noteSearchPath } from "./search-path.js";
import { addIssues } from "./validation.js";

type Step = (set: Attachments, subject: never, options: Options, error?: unknown) => unknown;

const BEFORE_THE_APPS: Readonly<Record<string, Step>> = {
  validationFailed: (_set, record: Model, _options, error) => addIssues(record, error),
};

const AFTER_THE_APPS: Readonly<Record<string, Step>> = {
  beforeValidate: validateAttachments,
  beforeCreate: prepare,
  beforeUpdate: prepare,
  afterFind(_set, found: Model | Model[] | null, options) {
    if ("searchPath" in options) for (const record of [found ?? []].flat()) noteSearchPath(record, options);
  },
  beforeBulkCreate: (set, records: Model[], options) =>
    checkBulkCreate(
      set,
      records.some((record) => set.changed(record).length > 0),
      options as BulkCreateOptions,
    ),
};

/** Runs our steps next to the statement, whenever the app added its own hooks, so that a hook may assign a file. */
export function wrapHooks(model: AnyModel): void {
  type Parameters = [type: string, subject: never, options: Options, error?: unknown];
  wrapMethod(
    model,
    "runHooks",
    (self: AnyModel, runHooks: (...parameters: Parameters) => Promise<unknown>, ...parameters: Parameters) => {
      const [type, ...rest] = parameters;
      const before = BEFORE_THE_APPS[type];
      const after = AFTER_THE_APPS[type];
      const set = (before || after) && findAttachments(self);
      if (!set) return runHooks(...parameters);
      return (async () => {
        await before?.(set, ...rest);
        const result = await runHooks(...parameters);
        await after?.(set, ...rest);
        return result;
      })();
    },
  );
}

async function prepare(set: Attachments, record: Model, options: Options): Promise<void> {
  const saving = Saving.of(record, options);
  if (saving) return saving.prepare(options);
  if (set.changed(record).length > 0) {
    throw new UnsupportedOperationError(
      `A hook changed an attachment during ${set.name}.update(). Load the records and save() each one.`,
    );
  }
}

import { wrapMethod } from "@holdfast/core/adapter";
import type { Model } from "sequelize";
import { adoptFields } from "./class-fields.js";
import { type AnyModel, modelOf } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";
import { namesAmong, type Options, Saving, saveWithAttachments } from "./saving.js";
import { addIssues, assertNoIssues, findIssues } from "./validation.js";

type SetCall = [values: unknown, options?: { attributes?: string[] | undefined; raw?: boolean }, ...rest: unknown[]];

/** Hooks alone would not do: `hooks: false` skips them, and none runs when a statement fails. */
export function wrapInstanceMethods(model: AnyModel): void {
  const around = <O extends object, Result>(
    name: string,
    replacement: (set: Attachments, record: Model, options: O, original: (options?: O) => Result) => Result,
  ): void =>
    wrapMethod(model.prototype, name, (record: Model, original: (options?: O) => Result, options?: O) => {
      const set = findAttachments(modelOf(record));
      if (!set) return original(options);
      adoptFields(set, record);
      return replacement(set, record, options ?? ({} as O), original);
    });
  around("save", saveWithAttachments);
  around("validate", validate);
  around("reload", reload);
  around("toJSON", toJSON);
  wrapMethod(model.prototype, "set", setOnce);
}

// Given `fields`, Sequelize sets those and then every virtual attribute, which would add a list's files twice.
function setOnce(record: Model, original: (...all: SetCall) => Model, ...all: SetCall): Model {
  const [values, options] = all;
  const set = typeof values === "object" && options?.attributes && !options.raw && findAttachments(modelOf(record));
  if (!set) return original(...all);
  const attributes = options.attributes?.filter((name) => namesAmong(set, [name]).length === 0);
  return original(values, { ...options, attributes });
}

async function validate(
  set: Attachments,
  record: Model,
  options: Options,
  original: (options: Options) => Promise<unknown>,
): Promise<unknown> {
  // With hooks, this waits until the app's beforeValidate hooks have run.
  if (options.hooks === false) await validateAttachments(set, record, options);
  try {
    const result = await original({ ...options, skip: skippedAttributes(set, record, options) });
    assertNoIssues(record);
    return result;
  } catch (error) {
    addIssues(record, error);
    throw error;
  }
}

export async function validateAttachments(set: Attachments, record: Model, options: Options): Promise<void> {
  const saving = Saving.of(record, options);
  const save = saving ? saving.save : set.needsSave(record) ? set.beginSave(record) : undefined;
  if (save) await findIssues(record, save, saving?.names ?? namesToValidate(set, options));
}

function namesToValidate(set: Attachments, { fields, skip = [] }: Options): string[] {
  const names = fields ? namesAmong(set, fields as string[]) : set.all.map(({ name }) => name);
  return names.filter((name) => fields || !skip.includes(name));
}

// A changed attachment's columns get their values after validation, so NOT NULL cannot be judged yet.
function skippedAttributes(set: Attachments, record: Model, { fields, skip }: Options): string[] | undefined {
  if (!set.needsSave(record)) return skip;
  const changed = set.changed(record);
  const unfilled = set.all.filter(
    ({ name, limits }) => changed.includes(name) || (limits.min > 0 && record.isNewRecord),
  );
  const skipped =
    skip ?? Object.keys(modelOf(record).getAttributes()).filter((name) => fields && !fields.includes(name));
  return [...skipped, ...unfilled.flatMap(({ attributes }) => attributes)];
}

async function reload(
  set: Attachments,
  record: Model,
  options: object,
  original: (options: object) => Promise<Model>,
): Promise<Model> {
  await original(options);
  set.reset(record);
  return record;
}

function toJSON(
  set: Attachments,
  _record: Model,
  _options: object,
  original: () => Record<string, unknown>,
): Record<string, unknown> {
  const json = original();
  if (typeof json === "object" && json !== null) for (const { attribute } of set.all) delete json[attribute];
  return json;
}

import { type RowText, type RowValues, type Statement, wrapMethod } from "@holdfast/core/adapter";
import { literal, type Model, Op, type Sequelize } from "sequelize";
import { dropForeignData } from "./access.js";
import { toAttributeValue } from "./attribute-value.js";
import { type AnyModel, modelOf, sequelizeOf, transactionFor } from "./internals.js";
import { type Attachments, findAttachments } from "./registry.js";
import { isRefusalOf, retrying, safeRetry } from "./retry.js";
import { rowsOf } from "./rows.js";
import { type Options, Saving } from "./saving.js";
import { noteSearchPath } from "./search-path.js";

type Values = Record<string, unknown>;
type Result = [instance: Model, count: number];
type Insert = [record: Model | null, table: unknown, values: Values, options: Options];
type Update = [record: Model | null, table: unknown, values: Values, where: object, options: Options];
type Run = (row: Values, expected: RowText, options: Options) => Promise<[result: Result, isMatched: boolean]>;

/**
 * Takes over the INSERT and the UPDATE of a record with attachments. Hooks would not do: they cannot add a condition,
 * see a count of rows, or tell the database's error from the app's.
 */
export function wrapWrites(sequelize: Sequelize): void {
  const queries = sequelize.getQueryInterface();
  wrapMethod(queries, "insert", (_self, insert: (...all: Insert) => Promise<Result>, ...all: Insert) => {
    const [record, table, values, given] = all;
    const set = record && findAttachments(modelOf(record));
    if (!set) return insert(...all);
    const empty = toFields(modelOf(record), Object.fromEntries(set.all.map(({ attribute }) => [attribute, null])));
    return write(set, record, values, given, async (row, _expected, options) => {
      const result = await insert(record, table, { ...empty, ...row }, options);
      // A trigger that sends the row elsewhere makes the count 0 too.
      return [result, !options.ignoreDuplicates || result[1] > 0];
    });
  });
  wrapMethod(queries, "update", (_self, update: (...all: Update) => Promise<Result>, ...all: Update) => {
    const [record, table, values, where, given] = all;
    const set = record && findAttachments(modelOf(record));
    if (!set) return update(...all);
    return write(set, record, values, given, async (row, expected, options) => {
      if (Object.keys(row).length === 0) return [[record, 0], false];
      const condition = rowsOf(modelOf(record)).condition(expected);
      const guarded = condition ? { [Op.and]: [where, literal(condition)] } : where;
      // With `omitNull`, Sequelize would drop a removal from the statement.
      const allowNull = [...(options.allowNull ?? []), ...fieldsOf(modelOf(record), set, Object.keys(expected))];
      const result = await update(record, table, row, guarded, { ...options, allowNull });
      return [result, result[1] > 0];
    });
  });
}

async function write(set: Attachments, record: Model, values: Values, given: Options = {}, run: Run): Promise<Result> {
  const model = modelOf(record);
  // Whatever `fields` or a hook asked for, the instance's own copy of a column may be stale, or another row's.
  const others = { ...values };
  for (const { name, attribute } of set.all) {
    if (!(fieldOf(model, attribute) in others)) continue;
    delete others[fieldOf(model, attribute)];
    if (!set.changed(record).includes(name) && dropForeignData(record, attribute))
      await set.reportIgnored(record, name);
  }
  noteSearchPath(record, given);
  const saving = Saving.of(record, given);
  if (!saving?.save) return (await run(others, {}, given))[0];

  const options = { ...given, retry: safeRetry(sequelizeOf(model), given.retry) };
  let result: Result | undefined;
  const statement: Statement = {
    async run(ours, expected) {
      const fields = { ...toFields(model, ours), ...(await escapedFields(record, ours, given)) };
      const [answer, isMatched] = await run({ ...others, ...fields }, expected, options);
      result = answer;
      return isMatched;
    },
    isRefusal: (error) => isRefusalOf(model, error, options),
  };
  await retrying(model, given, async (isRepeat) => {
    if (isRepeat) await saving.prepareAgain(options);
    await saving.send(given.transaction, statement);
  });
  return result as Result;
}

export const fieldOf = (model: AnyModel, attribute: string): string =>
  model.getAttributes()[attribute]?.field ?? attribute;

function fieldsOf(model: AnyModel, set: Attachments, written: readonly string[]): string[] {
  const attachments = set.all.filter(({ attribute }) => written.includes(attribute));
  return attachments.flatMap(({ attributes }) => attributes.map((attribute) => fieldOf(model, attribute)));
}

function toFields(model: AnyModel, values: RowValues): Values {
  const fields = Object.entries(values).map(([name, value]) => [
    fieldOf(model, name),
    toAttributeValue(model, name, value),
  ]);
  return Object.fromEntries(fields);
}

// As SQL, since a JSON attribute would encode text once more. In hex, since a `$` in it would pass for a parameter.
async function escapedFields(record: Model, values: RowValues, { transaction }: Options): Promise<Values> {
  const model = modelOf(record);
  const escaped = await rowsOf(model).escaped(values, transactionFor(model, transaction));
  const fields = Object.entries(escaped).map(([name, text]) => [
    fieldOf(model, name),
    literal(`convert(x'${Buffer.from(text).toString("hex")}' using utf8mb4)`),
  ]);
  return Object.fromEntries(fields);
}

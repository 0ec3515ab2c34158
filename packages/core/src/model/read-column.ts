import { type ColumnData, filesOf } from "../file/file-data.js";
import { readable } from "../file/parse-column.js";
import type { RowNames } from "../proof/write.js";
import type { RowValues } from "../rows/row-access.js";
import type { Link } from "./link.js";

/** What a row's column holds, or undefined when that cannot be read. */
export function readColumn({ state, attachment }: Link, row: RowValues): ColumnData | null | undefined {
  return readable(() => state.parse(row[attachment.attribute] ?? null));
}

/** The files that each attachment's column names, in the row of `link`'s record. */
export function readNames({ owner, record }: Link, row: RowValues): RowNames {
  const columns = owner.all.map(({ name, attribute }) => {
    const data = readColumn(owner.link(record, name), row);
    return [attribute, data === undefined ? undefined : filesOf(data)];
  });
  return Object.fromEntries(columns);
}

export function attributesOf({ owner }: Link): string[] {
  return owner.all.map(({ attribute }) => attribute);
}

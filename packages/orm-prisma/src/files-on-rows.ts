import type { TableWrites } from "@holdfast/core/adapter";
import { type Call, type Client, isUnextended, skipComputed, type Values } from "./internals.js";

/** The attachments as computed fields, which Prisma adds to a row wherever it comes from. */
export function computedFiles({ records }: TableWrites<Client>): object {
  const fields = [...records.columns].map(([attribute, { attachment, reader }]) => [
    attachment.name,
    { needs: { [attribute]: true }, compute: (row: Values) => reader.read(row[attribute]) },
  ]);
  return Object.fromEntries(fields);
}

/**
 * The query extension of one model. For computed fields Prisma wraps each row in two proxies, which doubles the time of
 * a long `findMany`, so this puts the files on its rows as plain properties.
 */
export function plainFiles(client: Client, property: string, { records }: TableWrites<Client>): object {
  // An earlier extension sees the rows after this one, and may copy them in a way that a file does not survive.
  if (!isUnextended(client)) return {};
  const columns = [...records.columns];
  const names = columns.map(([, { attachment }]) => attachment.name);
  const fields = [...names, ...records.columns.keys()];
  return {
    async findMany(call: Call): Promise<unknown> {
      const rows = (await call.query(call.args)) as Values[];
      const { select, omit } = call.__internalParams.args ?? {};
      const omitted: Values = { ...client._globalOmit?.[property], ...(omit as Values) };
      if (select || !Array.isArray(rows) || fields.some((field) => omitted[field])) return rows;
      for (const [attribute, { attachment, reader }] of columns) {
        for (const row of rows) if (attribute in row) row[attachment.name] = reader.read(row[attribute]);
      }
      skipComputed(call, names);
      return rows;
    },
  };
}

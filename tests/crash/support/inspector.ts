import { readdir, readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { CompiledQuery } from "kysely";
import { connect } from "../../lifecycle/support/libraries/kysely.ts";
import { databaseOf, type Setup, tableOf } from "./app.ts";
import { bytesOf, thumbnailOf } from "./content.ts";

/** Looks at rows and files through plain SQL and the file system, so that it shares no mistake with Holdfast. */
export async function openInspector(setup: Setup) {
  const database = await connect({ ...databaseOf(setup), poolSize: 2 });
  const root = join(setup.folder, "files");
  const query = async (text, values = []) => (await database.executeQuery(CompiledQuery.raw(text, values))).rows;
  const select = (way, id) =>
    query(`select id, token, image_data from ${tableOf(setup, way)}${id === null ? "" : ` where id = ${id}`}`);

  // A single file has to be that of its row's token. An item carries its own.
  const filesOf = ({ token, image_data: column }) =>
    [JSON.parse(column)].flat().flatMap((data) => {
      const original = { path: join(data.storage, data.id), bytes: bytesOf(token ?? data.metadata.token) };
      const derivatives = Object.values(data.derivatives ?? {});
      return [
        original,
        ...derivatives.map(({ storage, id }) => ({ path: join(storage, id), bytes: thumbnailOf(original.bytes) })),
      ];
    });

  async function faultsOf(way, row) {
    const faults = [];
    for (const { path, bytes } of filesOf(row)) {
      const found = await readFile(join(root, path)).catch(({ code }) => code);
      if (typeof found === "string") faults.push(`${way} ${row.id}: ${path} gives ${found}`);
      else if (!found.equals(bytes)) faults.push(`${way} ${row.id}: ${path} has the wrong bytes`);
    }
    if (faults.length === 0) return faults;
    // A worker or a sweep may have promoted the row since it was read.
    const [now] = await select(way, row.id);
    return now.image_data === row.image_data ? faults : faultsOf(way, now);
  }

  const eachRow = async (describe) => {
    const results = [];
    for (const way of setup.ways) for (const row of await select(way, null)) results.push(await describe(way, row));
    return results.flat();
  };

  return {
    query,
    /** What is wrong with the files of committed rows. */
    faults: () => eachRow(faultsOf),
    faultsOfRow: async (way, id) => faultsOf(way, (await select(way, id))[0]),
    named: async () => (await eachRow((_way, row) => filesOf(row).map(({ path }) => path))).sort(),
    /** Every file of both storages, temporary ones included. */
    async present() {
      const entries = await readdir(root, { recursive: true, withFileTypes: true });
      const files = entries.filter((entry) => entry.isFile());
      return files.map(({ parentPath, name }) => relative(root, join(parentPath, name))).sort();
    },
    close: () => database.destroy(),
  };
}

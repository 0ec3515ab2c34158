// node benchmarks/src/check-scale.ts --rows 1000000
// Prints { rows, seconds, peakMiB } for `check` on SQLite and one flat folder, with a file for each row.
import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { linkSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sqlite from "@appthreat/sqlite3";
import { check } from "@holdfast/cli";
import { createUploader } from "@holdfast/core";
import { attachedModels, hasAttachment } from "@holdfast/orm-sequelize";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { Sequelize } from "sequelize";

const CONTENT = "a small file";
const ROWS_PER_INSERT = 5000;
/** One row in this many has lost its file, and has an orphan in its place, so that the answer can be checked. */
const DAMAGE_EVERY = 1000;

const { values } = parseArgs({
  options: { rows: { type: "string", default: "100000" }, measure: { type: "string" } },
});
const rows = Number(values.rows);
if (!Number.isInteger(rows) || rows < 1) throw new Error("--rows takes a whole number from 1.");

function open(folder: string): Sequelize {
  const storage = join(folder, "app.db");
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: sqlite, storage, logging: false });
  const disk = (name: string): FileSystemStorage => new FileSystemStorage({ directory: join(folder, name) });
  const uploader = createUploader({ storages: { cache: disk("cache"), store: disk("store") } });
  hasAttachment(sequelize.define("Photo", {}, { tableName: "photos", timestamps: false }), "image", uploader);
  return sequelize;
}

async function seed(folder: string): Promise<void> {
  const sequelize = open(folder);
  await sequelize.sync();
  mkdirSync(join(folder, "store"));
  for (let start = 0; start < rows; start += ROWS_PER_INSERT) {
    // Hard links, since a million files of their own would take gigabytes of blocks and as many inodes.
    const source = join(folder, `source-${start}`);
    writeFileSync(source, CONTENT);
    const batch = Array.from({ length: Math.min(ROWS_PER_INSERT, rows - start) }, (_, offset) => {
      const index = start + offset;
      const id = `${hash("sha256", String(index)).slice(0, 32)}.jpg`;
      linkSync(source, join(folder, "store", index % DAMAGE_EVERY === 0 ? `orphan-${id}` : id));
      const metadata = { filename: `photo-${index}.jpg`, size: CONTENT.length, mime_type: "image/jpeg" };
      return { image_data: JSON.stringify({ id, storage: "store", metadata }) };
    });
    await sequelize.getQueryInterface().bulkInsert("photos", batch);
  }
  await sequelize.close();
}

async function measure(folder: string): Promise<void> {
  const sequelize = open(folder);
  const started = performance.now();
  const report = await check({ models: attachedModels(sequelize), gracePeriod: 0 });
  const seconds = Math.round((performance.now() - started) / 10) / 100;
  await sequelize.close();
  const damaged = Math.ceil(rows / DAMAGE_EVERY);
  if (report.rows !== rows || report.counts.missing !== damaged || report.counts.orphan !== damaged) {
    throw new Error(`Expected ${damaged} missing files and orphans, not ${JSON.stringify(report.counts)}.`);
  }
  console.log(JSON.stringify({ rows, seconds, peakMiB: Math.round(process.resourceUsage().maxRSS / 1024) }));
}

if (values.measure) await measure(values.measure);
else {
  const folder = mkdtempSync(join(tmpdir(), "holdfast-check-scale-"));
  try {
    await seed(folder);
    // A process of its own, so that the peak is that of `check` and not of the seeding.
    const script = fileURLToPath(import.meta.url);
    execFileSync(process.execPath, [script, "--rows", String(rows), "--measure", folder], { stdio: "inherit" });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

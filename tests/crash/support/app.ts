import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { Readable } from "node:stream";
import { createUploader, fromStream } from "@holdfast/core";
import { checksum } from "@holdfast/metadata";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { LIST } from "../../lifecycle/support/models.ts";
import { bytesOf, thumbnailOf } from "./content.ts";
import { orms } from "./orms.ts";

export const redisUrl = process.env.HOLDFAST_REDIS_URL;

/** Each way to promote is a model. "single-write" needs nothing of its row, so a save outside a transaction stores first. */
export type Way = "after-commit" | "on-save" | "jobs" | "single-write";

/** What a test and its children share. */
export interface Setup {
  readonly orm: keyof typeof orms;
  readonly ways: readonly Way[];
  /** PostgreSQL by default. Only the libraries that write explicitly run on the others. */
  readonly dialect?: "postgres" | "mariadb" | "sqlite";
  /** Whether the attachment is a list. */
  readonly isList?: boolean;
  /** Names the tables and the queue. */
  readonly name: string;
  readonly folder: string;
  /** Whether files go to locations that a row's later files take again. */
  readonly reusesLocations?: boolean;
}

export const tableOf = ({ name }: Setup, way: Way): string => `${name}_${way.replace("-", "_")}`;

const URLS = { postgres: process.env.HOLDFAST_POSTGRES_URL, mariadb: process.env.HOLDFAST_MARIADB_URL };

export function databaseOf({ dialect = "postgres", folder }: Setup) {
  return { dialect, url: URLS[dialect], path: join(folder, "app.db") };
}

/** A way's table, as the lifecycle tests' libraries take it. */
export function describeTable(setup: Setup, way: Way, uploader?) {
  return {
    model: `M${way.replace("-", "_")}`,
    name: tableOf(setup, way),
    key: ["id"],
    columns: { id: "serial", token: "text" },
    attachments: [["image", uploader, {}, setup.isList ? LIST : undefined]],
  };
}

const STORAGE_WRITES = ["put", "putFile", "copyFrom", "delete"];

/** The app under test. It calls `step` after each write to a storage or the queue, and in the middle of each upload. */
export async function openApp(
  setup: Setup,
  { step = (_name) => {}, losesJob = () => false, onError, url = databaseOf(setup).url },
) {
  const { name, folder, ways } = setup;
  const bullmq = ways.includes("jobs") ? await import("@holdfast/jobs-bullmq") : undefined;
  const queue = bullmq?.createQueue({ connection: redisUrl, name, backoff: 10, timeout: 30_000 });
  const jobs = { enqueue: async (job) => losesJob() || queue.enqueue(job).then(() => step(`enqueue ${job.type}`)) };
  const storage = (key) => {
    // SIGKILL leaves the page cache alone, so a sync would only cost time.
    const disk = new FileSystemStorage({ directory: join(folder, "files", key), fsync: false });
    for (const method of STORAGE_WRITES) {
      const original = disk[method].bind(disk);
      disk[method] = (...parameters) => original(...parameters).finally(() => step(`${key} ${method}`));
    }
    return disk;
  };
  const plain = createUploader({
    storages: { cache: storage("cache"), store: storage("store") },
    metadata: [checksum()],
    onError,
  });
  const processing = plain.extend({
    derivatives: async (file) => ({ thumbnail: thumbnailOf(await file.bytes()) }),
    location: setup.reusesLocations
      ? (_file, { model, key, derivative }) => `${model}/${key.id}/${derivative ?? "original"}`
      : undefined,
  });
  const uploaderFor = (way) =>
    way === "single-write" ? plain : processing.extend(way === "jobs" ? { jobs } : { promote: way });
  const orm = await orms[setup.orm](
    ways.map((way) => ({ way, ...describeTable(setup, way, uploaderFor(way)) })),
    { ...databaseOf(setup), url },
  );
  const upload = (token) =>
    fromStream(Readable.from(halves(bytesOf(token), step)), { filename: "photo.bin", metadata: { token } });

  return {
    ...orm,
    /** A new token with its file. A list gets two files, and loses its first, if it has any, to a new order. */
    values(items = []) {
      const token = randomUUID();
      if (!setup.isList) return { token, image: upload(token) };
      const keys = items.map(({ key }) => key);
      return {
        addImage: [token, randomUUID()].map(upload),
        removeImage: keys.slice(0, 1),
        orderImage: keys.toReversed(),
      };
    },
    startWorker: (options) =>
      bullmq.startWorker({ connection: redisUrl, name, models: orm.models, onError, ...options }),
    close: () => Promise.all([orm.close(), queue?.close()]),
  };
}

async function* halves(bytes, step) {
  yield bytes.subarray(0, 500);
  step("half of the upload");
  yield bytes.subarray(500);
}

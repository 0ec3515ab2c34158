import { randomUUID } from "node:crypto";
import sqlite from "@appthreat/sqlite3";
import { createUploader, listFiles } from "@holdfast/core";
import { attachedModels, hasAttachment } from "@holdfast/orm-sequelize";
import { MemoryStorage } from "@holdfast/storage-memory";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { Sequelize } from "sequelize";
import { onTestFinished } from "vitest";
import { createQueue, startWorker } from "../src/index.ts";

export const redisUrl = process.env.HOLDFAST_REDIS_URL as string;

/** A model whose uploader has a queue of its own, all removed when the test ends. */
export async function startApp({ process = () => {}, ...queueOptions } = {}) {
  const name = `holdfast-test-${randomUUID()}`;
  const queue = createQueue({ connection: redisUrl, name, backoff: 5, ...queueOptions });
  const store = new MemoryStorage();
  const saveErrors = [];
  const failures = [];
  const workers = [];
  const uploader = createUploader({
    storages: { cache: new MemoryStorage(), store },
    jobs: queue,
    process: [process],
    onError: (error) => saveErrors.push(error),
  });
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: sqlite, logging: false });
  const Photo = sequelize.define("Photo", {});
  hasAttachment(Photo, "image", uploader);
  await sequelize.sync();
  const redis = new Redis(redisUrl);
  const inspector = new Queue(name, { connection: redis });

  onTestFinished(async () => {
    await Promise.all([queue.close(), ...workers.map((worker) => worker.close({ timeout: 0 }))]);
    await inspector.obliterate({ force: true });
    await inspector.close();
    redis.disconnect();
    await sequelize.close();
  });

  return {
    queue,
    inspector,
    saveErrors,
    failures,
    create: (text) => Photo.create({ image: new File([text], "photo.txt") }),
    places: async () => (await Photo.findAll({ order: ["id"] })).map(({ image }) => image.storageKey),
    stored: () => Array.fromAsync(listFiles(store)),
    work(options = {}) {
      const onError = (error, failed) => failures.push({ error, ...failed });
      workers.push(startWorker({ connection: redisUrl, name, models: attachedModels(sequelize), onError, ...options }));
      return workers.at(-1);
    },
  };
}

import { join } from "node:path";
import { FileSystemStorage } from "@holdfast/storage-fs";
import { S3Storage } from "@holdfast/storage-s3";
import { afterAll, beforeAll, describe } from "vitest";
import { startS3 } from "../../../packages/storage-s3/test/s3-server.ts";
import { scenarios } from "../scenarios/suite.ts";
import { sequelizeDriver } from "../support/sequelize-driver.ts";
import { useWorld } from "../support/world.ts";

let s3;
beforeAll(async () => {
  s3 = await startS3();
});
afterAll(() => s3.stop());

const onDisk = (folder, name) =>
  new FileSystemStorage({ directory: join(folder, name), publicUrl: "/files", fsync: false });
const onS3 = (prefix) =>
  new S3Storage({ bucket: s3.bucket, clientOptions: s3.clientOptions, prefix, publicUrl: "/files" });
const setup = { driver: sequelizeDriver, dialect: "sqlite", columnType: "text", promote: "after-commit" };

describe("on the disk", () =>
  scenarios(
    useWorld({ ...setup, storages: (folder) => ({ cache: onDisk(folder, "cache"), store: onDisk(folder, "store") }) }),
  ));

describe("on S3", () =>
  scenarios(useWorld({ ...setup, storages: () => ({ cache: onS3("cache"), store: onS3("store") }) })));

describe("from a disk cache to an S3 store", () =>
  scenarios(
    useWorld({
      ...setup,
      isAcrossStorages: true,
      storages: (folder) => ({ cache: onDisk(folder, "cache"), store: onS3("mixed") }),
    }),
  ));

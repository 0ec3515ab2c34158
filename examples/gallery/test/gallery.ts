import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import sharp from "sharp";
import { onTestFinished } from "vitest";

export interface Gallery {
  readonly url: string;
  filesIn(storage: string): Promise<string[]>;
  /** Runs the `holdfast` command on the same data, and resolves to its report. */
  holdfast(...flags: string[]): Promise<object>;
}

/** Runs the app as `npm start` does, on fresh data, until the test ends. */
export async function startGallery(settings: Record<string, string> = {}): Promise<Gallery> {
  const data = await mkdtemp(join(tmpdir(), "holdfast-gallery-"));
  const env = {
    PATH: process.env.PATH,
    PORT: "0",
    GALLERY_DATA: data,
    GALLERY_RETENTION: "0",
    AWS_EC2_METADATA_DISABLED: "true",
    ...settings,
  };
  const main = join(import.meta.dirname, "../src/main.ts");
  const app = spawn(process.execPath, [main], { env, cwd: data, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(app, "exit");
  onTestFinished(async () => {
    app.kill();
    await exited;
    await rm(data, { recursive: true });
  });
  const [printed] = await Promise.race([once(app.stdout, "data"), exited]);
  const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(printed))?.[0];
  if (!url) throw new Error("The gallery did not start.");
  const filesIn = async (storage: string): Promise<string[]> => {
    const entries = await readdir(data, { recursive: true, withFileTypes: true });
    return entries
      .filter((entry) => entry.isFile() && entry.parentPath.startsWith(join(data, storage)))
      .map(({ name }) => name);
  };
  const holdfast = async (...flags: string[]): Promise<object> => {
    const bin = "node_modules/@holdfast/cli/bin/holdfast.js";
    const options = { env, cwd: join(import.meta.dirname, "..") };
    return JSON.parse((await promisify(execFile)(process.execPath, [bin, ...flags, "--json"], options)).stdout);
  };
  return { url, filesIn, holdfast };
}

/** An uncompressed PNG, so about three bytes for each pixel. */
export function png(width: number, height: number): Promise<Buffer> {
  return sharp({ create: { width, height, channels: 3, background: "teal" } })
    .png({ compressionLevel: 0 })
    .toBuffer();
}

// What the tests of the decoders' packages share.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fromBytes, type Processor } from "@holdfast/core";
import { type EncodeOptions, type ImageOptions, type Thumbnail, thumbnails } from "@holdfast/image";
import sharp from "sharp";
import { afterAll } from "vitest";
import { newUploader, store } from "./images.js";

export { sharp };

/** For `skipIf`. Where every test has to run, a missing program is a failure. */
export function lacks(...programs: string[]): boolean {
  const missing = programs.filter((program) => spawnSync(program, ["-h"], { stdio: "ignore" }).error);
  if (missing.length > 0 && process.env.HOLDFAST_REQUIRE_PROGRAMS) throw new Error(`Install ${missing.join(", ")}.`);
  return missing.length > 0;
}

/** Gives paths, with content or without, in a folder that goes after the file's tests. */
export function scratch(): (name: string, content?: Buffer | string) => string {
  const folder = mkdtempSync(join(tmpdir(), "holdfast-previews-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content, { mode: 0o755 });
    return join(folder, name);
  };
}

/** Stores a file with one thumbnail, a PNG unless told, and gives what went to `onError` too. */
export async function preview(
  content: Buffer | string,
  size: Thumbnail,
  { filename = "upload", ...options }: EncodeOptions & ImageOptions & { filename?: string } = {},
) {
  const errors: unknown[] = [];
  const uploader = newUploader().extend({
    derivatives: thumbnails({ small: size }, { format: "png", ...options }),
    onError: (error) => void errors.push(error),
  });
  const file = await store(uploader, fromBytes(content, { filename }));
  const { small } = file.derivatives;
  return { file, errors, size: small && [small.metadata.width, small.metadata.height], bytes: await small?.bytes() };
}

export async function processedBy(content: Buffer | string, filename: string, ...process: Processor[]) {
  return store(newUploader().extend({ process }), fromBytes(content, { filename }));
}

/** How far the pixel at these shares of the width and height is from a colour, in its worst channel. */
export async function offColour(image: Buffer | undefined, [x, y]: readonly number[], colour: readonly number[]) {
  const { data, info } = await sharp(image, { ignoreIcc: true }).raw().toBuffer({ resolveWithObject: true });
  const at = (Math.floor(y * info.height) * info.width + Math.floor(x * info.width)) * info.channels;
  return Math.max(...colour.map((value, channel) => Math.abs(value - data[at + channel])));
}

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { fromPath, type Uploader } from "@holdfast/core";
import sharp from "sharp";
import { type Contender, interleave, ratios } from "../measuring/interleave.ts";
import { report, type Target } from "../measuring/report.ts";
import { stallsOf } from "../measuring/stall.ts";
import { pathOf } from "./disk-uploader.ts";
import { scratchFolder } from "./scratch-folder.ts";

/** Out of 255, between two programs' pictures at 64 pixels. */
const MAX_MEAN_DIFFERENCE = 6;

// An app sees each file once.
sharp.cache(false);

const folder = scratchFolder();

/** Makes a picture, and gives its path. */
export type Maker = () => Promise<string>;

export function inFolder(name: string): string {
  return join(folder, name);
}

/** Runs a command of words with no spaces in them. `output` is the file that it writes. */
export function program(command: string, output: string): Maker {
  const [name = "", ...parameters] = command.split(/\s+/);
  return async () => {
    await promisify(execFile)(name, parameters, { cwd: folder });
    return inFolder(output);
  };
}

/** The whole attachment: unlike a program, it also caches and stores the original. It gives the first derivative, if any. */
export function attachment(uploader: Pick<Uploader, "attacher">, name: string): Maker {
  return async () => {
    const attacher = uploader.attacher();
    attacher.assign(fromPath(inFolder(name)));
    await attacher.finalize();
    assert(attacher.file);
    const [first = attacher.file] = Object.values(attacher.file.derivatives) as (typeof attacher.file)[];
    return pathOf(first);
  };
}

/** Reports the time of `ours` against that of `peer`, which has to show the same picture. */
export async function compare(label: string, ours: Maker, peer: Maker, rounds: number, target?: Target): Promise<void> {
  const expected = await glance(await peer());
  const checked =
    (make: Maker): Contender =>
    async () => {
      const path = await make();
      return async () => {
        const pixels = await glance(path);
        const difference = pixels.reduce((sum, value, at) => sum + Math.abs(value - (expected[at] as number)), 0);
        assert(difference / pixels.length < MAX_MEAN_DIFFERENCE, `${path} shows another picture`);
      };
    };
  const times = await interleave({ ours: checked(ours), peer: checked(peer) }, { rounds, warmUp: 3 });
  report(label, ratios(times.ours.clock, times.peer.clock), "×", target);
  report("  the first", times.ours.clock, "ms");
  report("  the second", times.peer.clock, "ms");
}

/** Call it before anything else, so that starting a thread is among what it sees. */
export async function reportStall(label: string, work: () => Promise<unknown>): Promise<void> {
  report(`the event loop's longest stall, ${label}`, [Math.max(...(await stallsOf(work, 5)))], "ms", { atMost: 50 });
}

async function glance(path: string): Promise<Buffer> {
  return sharp(await readFile(path))
    .resize(64, 64, { fit: "fill" })
    .toColourspace("srgb")
    .raw()
    .toBuffer();
}

import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { downloadRepeatedly } from "../measuring/download-repeatedly.ts";
import { type Contender, interleave, speedRatios, type Timings } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { checksumOf, contentStream, KIB, MIB } from "../setup/content.ts";
import { scratchFolder } from "../setup/scratch-folder.ts";
import { startServer } from "../setup/start-server.ts";

interface Load {
  readonly size: number;
  readonly connections: number;
  /** On each connection, in each round. */
  readonly requests: number;
}

async function compare(label: string, { size, connections, requests }: Load, atLeast: number): Promise<void> {
  const path = join(scratchFolder(), "file.jpg");
  await writeFile(path, contentStream(size));
  const checksum = await checksumOf(contentStream(size));
  const server = await startServer("file-server.ts", [path]);

  const downloading =
    (route: string): Contender =>
    async () => {
      const url = new URL(route, server.origin);
      await Promise.all(Array.from({ length: connections }, () => downloadRepeatedly(url, size, requests)));
      return async () => {
        const { body } = await fetch(url);
        assert.equal(body && (await checksumOf(body)), checksum, `${url} sent other bytes`);
      };
    };
  const { ours, peer, abortable } = await interleave(
    { ours: downloading("/holdfast"), peer: downloading("/send"), abortable: downloading("/holdfast-signal") },
    { rounds: 16, warmUp: 3 },
  ).finally(server.stop);

  const rates = ({ clock }: Timings): number[] => clock.map((time) => (connections * requests * 1000) / time);
  report(`${label}: rate against send`, speedRatios(ours, peer), "×", { atLeast });
  report(`${label}: the same when given a signal`, speedRatios(abortable, peer), "×");
  report(`${label}: sendFile`, rates(ours), "/s");
  report(`${label}: send`, rates(peer), "/s");
}

await compare("100 KiB", { size: 100 * KIB, connections: 16, requests: 100 }, 1.3);
await compare("100 MiB", { size: 100 * MIB, connections: 1, requests: 3 }, 1.4);

import assert from "node:assert/strict";
import { type Contender, interleave, ratios } from "../measuring/interleave.ts";
import { report } from "../measuring/report.ts";
import { diskUploader } from "../setup/disk-uploader.ts";
import { seedGallery, urlsByHand, urlsByHoldfast } from "../tables/gallery-rows.ts";
import { chosenLibrary } from "../tables/libraries.ts";
import type { OpenTable, Photo, PhotoTable } from "../tables/photo-table.ts";

const ROWS = 10_000;
/** Several loads to a round, so that each side pays for collecting its own garbage. */
const LOADS = 12;

async function compare(orm: string, openTable: OpenTable): Promise<void> {
  const attached = await openTable(diskUploader());
  const plain = await openTable();
  for (const table of [attached, plain]) await seedGallery(table, ROWS);
  const expected = (await plain.load(ROWS)).map(urlsByHand).join();

  const loading =
    (table: PhotoTable, urlsOf: (photo: Photo) => unknown[]): Contender =>
    async () => {
      let urls: unknown[][] = [];
      for (let load = 0; load < LOADS; load++) urls = (await table.load(ROWS)).map(urlsOf);
      return () => assert(urls.length === ROWS && urls.join() === expected, "The URLs differ.");
    };
  const { ours, peer } = await interleave(
    { ours: loading(attached, urlsByHoldfast), peer: loading(plain, urlsByHand) },
    { rounds: 16, warmUp: 2 },
  );

  const perLoad = (time: number): number => time / LOADS;
  report(`${orm}: time against JSON.parse and joins`, ratios(ours.clock, peer.clock), "×", { atMost: 1.25 });
  report(`${orm}: CPU time against the same`, ratios(ours.cpu, peer.cpu), "×");
  report(`${orm}: 10,000 rows, 4 URLs each`, ours.clock.map(perLoad), "ms");
  report(`${orm}: the same by hand`, peer.clock.map(perLoad), "ms");
  for (const table of [attached, plain]) await table.close();
}

await compare(...chosenLibrary());

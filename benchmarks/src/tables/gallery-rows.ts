import { hash } from "node:crypto";
import type { FileData } from "@holdfast/core";
import { PUBLIC_URL } from "../setup/disk-uploader.ts";
import type { Photo, PhotoTable } from "./photo-table.ts";

const ROWS_PER_INSERT = 500;

/** Fills a table with rows that each name an original and three derivatives. */
export async function seedGallery(table: PhotoTable, rows: number): Promise<void> {
  for (let start = 0; start < rows; start += ROWS_PER_INSERT) {
    const length = Math.min(ROWS_PER_INSERT, rows - start);
    const values = Array.from({ length }, (_, offset) => `('${JSON.stringify(columnOf(start + offset))}')`);
    await table.execute(`INSERT INTO photos (image_data) VALUES ${values.join(", ")}`);
  }
}

export function urlsByHoldfast({ image }: Photo): unknown[] {
  const { large, medium, small } = image.derivatives;
  return [image.url(), large?.url(), medium?.url(), small?.url()];
}

export function urlsByHand({ imageData }: Photo): unknown[] {
  const { id, derivatives } = JSON.parse(imageData);
  const { large, medium, small } = derivatives;
  return [
    `${PUBLIC_URL}/${id}`,
    `${PUBLIC_URL}/${large.id}`,
    `${PUBLIC_URL}/${medium.id}`,
    `${PUBLIC_URL}/${small.id}`,
  ];
}

function columnOf(row: number): FileData {
  const file = (width: number): FileData => ({
    id: `${hash("sha256", `${row} ${width}`).slice(0, 32)}.jpg`,
    storage: "store",
    metadata: { filename: `photo-${row}.jpg`, size: width * 100, mime_type: "image/jpeg", width, height: width * 0.75 },
  });
  return { ...file(4000), derivatives: { large: file(800), medium: file(500), small: file(300) } };
}

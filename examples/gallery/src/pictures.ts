import { thumbhashDataUrl } from "@holdfast/image";
import { derivationUrl, downloadUrl } from "@holdfast/rack-response";
import { html } from "hono/html";
import type { Html } from "./layout.ts";
import type { Image } from "./models.ts";
import { secrets } from "./settings.ts";

const files = { baseUrl: "/files", secrets };

export function resized(image: Image, width: number): string {
  return derivationUrl(image, "resize", [width], { baseUrl: "/derived", secrets });
}

export function download(image: Image): string {
  return downloadUrl(image, { ...files, disposition: "attachment" });
}

export function thumbnail(image: Image, name: string | null): Html {
  const url = image.derivatives.card ? downloadUrl(image.derivatives.card, files) : resized(image, 640);
  return html`<img src="${url}" alt="${name}" loading="lazy" draggable="false" ${placeholder(image)}>`;
}

export function facts({ filename, metadata, size }: Image): Html {
  const kilobytes = Math.ceil((size ?? 0) / 1024).toLocaleString("en");
  return html`<p class="facts"><bdi>${filename}</bdi> <span>${metadata.width} × ${metadata.height} · ${kilobytes} KB</span></p>`;
}

export function placeholder({ metadata }: Image): Html | null {
  const url = thumbhashDataUrl(metadata.thumbhash);
  return url ? html`style="background-image: url(${url})"` : null;
}

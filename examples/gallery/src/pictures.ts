import { srcset, thumbhashDataUrl } from "@holdfast/image";
import { derivationUrl, downloadUrl } from "@holdfast/rack-response";
import { html } from "hono/html";
import type { Html } from "./layout.ts";
import { secrets } from "./settings.ts";
import type { Image } from "./uploader.ts";

const files = { baseUrl: "/files", secrets };

function resized(image: Image, width: number): string {
  return derivationUrl(image, "resize", [width], { baseUrl: "/derived", secrets });
}

export function download(image: Image): string {
  return downloadUrl(image, { ...files, disposition: "attachment" });
}

export function thumbnail(image: Image, name: string | null): Html {
  const url = image.derivatives.card ? downloadUrl(image.derivatives.card, files) : resized(image, 640);
  return html`<img src="${url}" alt="${name}" loading="lazy" draggable="false" ${placeholder(image)}>`;
}

/** A picture at the width of the page, a PDF's first page, or a video's player. */
export function fullView(image: Image, title: string): Html {
  const { width, height, duration } = image.metadata;
  const src = resized(image, 960);
  if (duration !== null) {
    return html`<video src="${downloadUrl(image, files)}" poster="${src}" preload="none" controls aria-label="${title}"></video>`;
  }
  if (width === null) return html`<img src="${src}" alt="${title}" ${placeholder(image)}>`;
  return html`<img src="${src}" srcset="${srcset(image, [480, 960, 1920], (side) => resized(image, side))}"
    sizes="(min-width: 52rem) 65vw, 100vw" width="${width}" height="${height}" alt="${title}" ${placeholder(image)}>`;
}

export function facts({ filename, metadata, size }: Image): Html {
  const { width, height, page_count: pages, duration } = metadata;
  const parts = [
    width && `${width} × ${height}`,
    pages && `${pages} ${pages === 1 ? "page" : "pages"}`,
    duration && `${Math.ceil(duration)} s`,
    `${Math.ceil((size ?? 0) / 1024).toLocaleString("en")} KB`,
  ];
  return html`<p class="facts"><bdi>${filename}</bdi> <span>${parts.filter(Boolean).join(" · ")}</span></p>`;
}

function placeholder({ metadata }: Image): Html | null {
  const url = thumbhashDataUrl(metadata.thumbhash);
  return url ? html`style="background-image: url(${url})"` : null;
}

import { srcset, thumbhashDataUrl } from "@holdfast/image";
import { attacherOf } from "@holdfast/orm-sequelize";
import { derivationUrl, downloadUrl } from "@holdfast/rack-response";
import { html } from "hono/html";
import { type Image, images, MAX_SIZE, type Photo, TYPES } from "./photo.ts";
import { secrets } from "./settings.ts";

// `html` escapes every value, so titles and filenames stay text.
type Html = ReturnType<typeof html>;

export type Errors = { readonly title?: string; readonly image?: string };

const files = { baseUrl: "/files", secrets };
const resized = (image: Image, width: number): string =>
  derivationUrl(image, "resize", [width], { baseUrl: "/derived", secrets });

export function galleryPage(photos: readonly Photo[], draft: Photo, errors: Errors): Html {
  const cards = photos.map((photo) => photo.image && card(photo, photo.image));
  const grid = html`<ul class="grid">${cards}</ul>`;
  return page(form(draft, errors), photos.length > 0 ? grid : html`<p class="empty">No photos yet.</p>`);
}

export function photoPage({ image, title }: Photo, draft: Photo, errors: Errors): Html {
  if (!image) return page(form(draft, errors), html``);
  const { width, height } = image.metadata;
  return page(
    form(draft, errors),
    html`<figure>
      <img src="${resized(image, 960)}" srcset="${srcset(image, [480, 960, 1920], (side) => resized(image, side))}"
        sizes="(min-width: 52rem) 65vw, 100vw" width="${width}" height="${height}" alt="${title}" ${placeholder(image)}>
      <figcaption>${facts(image)}</figcaption>
    </figure>`,
  );
}

function card({ id, title }: Photo, image: Image): Html {
  const thumbnail = image.derivatives.card ? downloadUrl(image.derivatives.card, files) : resized(image, 640);
  const name = title || image.filename;
  return html`<li class="card">
    <a href="/photos/${id}"><img src="${thumbnail}" alt="${name}" loading="lazy" ${placeholder(image)}></a>
    <h3>${name}</h3>
    ${facts(image)}
    <form class="actions" method="post" action="/photos/${id}/delete">
      <a href="${downloadUrl(image, { ...files, disposition: "attachment" })}">Download</a>
      <a href="/photos/${id}">Replace</a>
      <button>Delete</button>
    </form>
  </li>`;
}

function facts({ filename, metadata, size }: Image): Html {
  const kilobytes = Math.ceil((size ?? 0) / 1024).toLocaleString("en");
  return html`<p class="facts"><bdi>${filename}</bdi> <span>${metadata.width} × ${metadata.height} · ${kilobytes} KB</span></p>`;
}

function placeholder({ metadata }: Image): Html | null {
  const url = thumbhashDataUrl(metadata.thumbhash);
  return url ? html`style="background-image: url(${url})"` : null;
}

function form(draft: Photo, errors: Errors): Html {
  const isNew = draft.isNewRecord;
  const { cachedJson } = attacherOf(draft, "image");
  return html`<form id="photo" method="post" action="/photos${isNew ? "" : `/${draft.id}`}" enctype="multipart/form-data">
    <h2>${isNew ? "Add a photo" : "Replace or rename"}</h2>
    <label for="image">Image</label>
    <input id="image" name="image" type="file" accept="${TYPES.join()}" aria-describedby="image-error"
      data-max-size="${MAX_SIZE}" data-multipart="${images.storage("cache").multipart ? "true" : "false"}">
    <div id="drop"></div>
    <input name="cachedImage" type="hidden" value="${cachedJson}">
    <p id="kept">${cachedJson && `Your upload is kept: ${draft.image?.filename}`}</p>
    <p id="image-error" class="error" role="alert">${errors.image}</p>
    <label for="title">Title <small>optional, up to 60 characters</small></label>
    <input id="title" name="title" value="${draft.title}" aria-describedby="title-error">
    <p id="title-error" class="error" role="alert">${errors.title}</p>
    <button id="save">${isNew ? "Add to the gallery" : "Save"}</button>
  </form>`;
}

function page(side: Html, content: Html): Html {
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Holdfast gallery</title>
      <link rel="icon" href="data:,">
      <link rel="stylesheet" href="/uppy/uppy.min.css">
      <link rel="stylesheet" href="/style.css">
      <script type="module" src="/upload.js"></script>
      <header><h1><a href="/">Holdfast <span>gallery</span></a></h1></header>
      <main>${side}${content}</main>
    </html>`;
}

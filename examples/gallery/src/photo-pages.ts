import { attacherOf } from "@holdfast/orm-sequelize";
import { html } from "hono/html";
import { type Html, page } from "./layout.ts";
import type { Photo } from "./models.ts";
import { download, facts, fullView, thumbnail } from "./pictures.ts";
import { ACCEPT, type Image, images, MAX_SIZE } from "./uploader.ts";

export type Errors = { readonly title?: string; readonly image?: string };

export function galleryPage(photos: readonly Photo[], draft: Photo, errors: Errors): Html {
  const cards = photos.map((photo) => photo.image && card(photo, photo.image));
  const grid = html`<ul class="grid">${cards}</ul>`;
  return page("photos", form(draft, errors), photos.length > 0 ? grid : html`<p class="empty">No photos yet.</p>`);
}

export function photoPage({ image, title }: Photo, draft: Photo, errors: Errors): Html {
  if (!image) return page("photos", form(draft, errors), html``);
  const figure = html`<figure>${fullView(image, title)}<figcaption>${facts(image)}</figcaption></figure>`;
  return page("photos", form(draft, errors), figure);
}

function card({ id, title }: Photo, image: Image): Html {
  const name = title || image.filename;
  return html`<li class="card">
    <a href="/photos/${id}">${thumbnail(image, name)}</a>
    <h3>${name}</h3>
    ${facts(image)}
    <form class="actions" method="post" action="/photos/${id}/delete">
      <a href="${download(image)}">Download</a>
      <a href="/photos/${id}">Replace</a>
      <button>Delete</button>
    </form>
  </li>`;
}

function form(draft: Photo, errors: Errors): Html {
  const isNew = draft.isNewRecord;
  const { cachedJson } = attacherOf(draft, "image");
  return html`<form id="photo" class="side" method="post" action="/photos${isNew ? "" : `/${draft.id}`}" enctype="multipart/form-data">
    <h2>${isNew ? "Add a photo" : "Replace or rename"}</h2>
    <label for="image">Image</label>
    <input id="image" name="image" type="file" accept="${ACCEPT}" aria-describedby="image-error"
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

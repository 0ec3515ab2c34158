import type { FileData } from "@holdfast/core";
import { attacherOf } from "@holdfast/orm-sequelize";
import { html } from "hono/html";
import { type Html, page } from "./layout.ts";
import { type Album, MAX_PHOTOS } from "./models.ts";
import { facts, thumbnail } from "./pictures.ts";
import { ACCEPT } from "./uploader.ts";

export type AlbumErrors = { readonly title?: string | undefined; readonly photos?: readonly string[] | undefined };

const nameOf = ({ title }: Album): string => title || "Untitled album";
const count = (total: number): string => `${total} ${total === 1 ? "photo" : "photos"}`;

export function albumsPage(albums: readonly Album[], draft: Album, errors: AlbumErrors): Html {
  const grid = html`<ul class="grid">${albums.map(cover)}</ul>`;
  return page("albums", form(draft, errors), albums.length > 0 ? grid : html`<p class="empty">No albums yet.</p>`);
}

export function albumPage(album: Album, draft: Album, errors: AlbumErrors): Html {
  const hint = album.photos.length > 1 ? "Drag a photo to move it, or select it with Tab and use the arrow keys." : "";
  return page(
    "albums",
    form(draft, errors),
    html`<section class="album">
      <h2>${nameOf(album)}</h2>
      <p id="status" class="hint" role="status">${count(album.photos.length)}. ${hint}</p>
      <form id="tiles" method="post" action="/albums/${album.id}">
        <ol class="grid">${album.photos.map(tile)}</ol>
      </form>
    </section>`,
  );
}

function cover(album: Album): Html {
  const [first] = album.photos;
  return html`<li class="card">
    <a href="/albums/${album.id}" tabindex="-1">${first && thumbnail(first, nameOf(album))}</a>
    <h3><a href="/albums/${album.id}">${nameOf(album)}</a></h3>
    <p class="facts">${count(album.photos.length)}</p>
    <form class="actions" method="post" action="/albums/${album.id}/delete"><button>Delete</button></form>
  </li>`;
}

// Without JavaScript, each button sends the order that it would make.
function tile(photo: Album["photos"][number], index: number, photos: Album["photos"]): Html {
  const others = photos.map(({ key }) => key).toSpliced(index, 1);
  const movedTo = (place: number): string => others.toSpliced(Math.max(place, 0), 0, photo.key).join(" ");
  return html`<li class="card tile" data-key="${photo.key}" aria-label="${photo.filename}" tabindex="0" draggable="true">
    ${thumbnail(photo, photo.filename)}
    ${facts(photo)}
    <div class="actions">
      <button class="move earlier" name="order" value="${movedTo(index - 1)}" aria-label="Move ${photo.filename} earlier">← Earlier</button>
      <button class="move later" name="order" value="${movedTo(index + 1)}" aria-label="Move ${photo.filename} later">Later →</button>
      <button name="remove" value="${photo.key}" aria-label="Remove ${photo.filename}">Remove</button>
    </div>
  </li>`;
}

function form(draft: Album, errors: AlbumErrors): Html {
  const isNew = draft.isNewRecord;
  const { cachedJson } = attacherOf(draft, "photos");
  const kept = (JSON.parse(cachedJson || "[]") as FileData[]).map(({ metadata }) => metadata.filename);
  // Files that make the album too long would do so again.
  const isKept = kept.length > 0 && !attacherOf(draft, "photos").errors.some(({ code }) => code === "too_many_files");
  return html`<form class="side" method="post" action="/albums${isNew ? "" : `/${draft.id}`}" enctype="multipart/form-data">
    <h2>${isNew ? "Make an album" : "Add photos or rename"}</h2>
    <label for="photos">Photos <small>several at once, up to ${MAX_PHOTOS}</small></label>
    <input name="photos" type="hidden" value="${isKept && cachedJson}">
    <input id="photos" name="photos" type="file" multiple accept="${ACCEPT}" aria-describedby="photos-error">
    <p id="kept">${isKept && `These uploads are kept: ${kept.join(", ")}`}</p>
    <ul id="photos-error" class="error" role="alert">${errors.photos?.map((message) => html`<li>${message}</li>`)}</ul>
    <label for="title">Title <small>optional, up to 60 characters</small></label>
    <input id="title" name="title" value="${draft.title}" aria-describedby="title-error">
    <p id="title-error" class="error" role="alert">${errors.title}</p>
    <button id="save">${isNew ? "Make the album" : "Save"}</button>
  </form>`;
}

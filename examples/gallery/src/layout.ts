import { html } from "hono/html";

// `html` escapes every value, so titles and filenames stay text.
export type Html = ReturnType<typeof html>;

const HEADS = {
  photos: html`<link rel="stylesheet" href="/uppy/uppy.min.css"><script type="module" src="/upload.js"></script>`,
  albums: html`<script type="module" src="/reorder.js"></script>`,
};

export function page(section: keyof typeof HEADS, side: Html, content: Html): Html {
  const current = (name: typeof section): string => (name === section ? "page" : "false");
  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Holdfast gallery</title>
      <link rel="icon" href="data:,">
      ${HEADS[section]}
      <link rel="stylesheet" href="/style.css">
      <header>
        <h1><a href="/">Holdfast <span>gallery</span></a></h1>
        <nav>
          <a href="/" aria-current="${current("photos")}">Photos</a>
          <a href="/albums" aria-current="${current("albums")}">Albums</a>
        </nav>
      </header>
      <main>${side}${content}</main>
    </html>`;
}

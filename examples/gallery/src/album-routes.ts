import { toRefusal } from "@holdfast/core";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { ValidationError } from "sequelize";
import { type AlbumErrors, albumPage, albumsPage } from "./album-pages.ts";
import { Album } from "./models.ts";
import { MAX_SIZE } from "./uploader.ts";

export const albums = new Hono();

// Hono holds a form in memory, so one request may carry only so much.
const onError = (c: Context) => show(c, Album.build(), { photos: ["Those are too large to send at once."] }, 413);
albums.post("*", bodyLimit({ maxSize: 4 * MAX_SIZE, onError }));

albums.get("/", (c) => show(c, Album.build()));
albums.post("/", (c) => save(c, Album.build()));
albums.get("/:id{[0-9]+}", async (c) => show(c, await find(c)));
albums.post("/:id{[0-9]+}", async (c) => save(c, await find(c)));
albums.post("/:id{[0-9]+}/delete", async (c) => {
  await (await find(c)).destroy();
  return c.redirect("/albums", 303);
});

async function find(c: Context): Promise<Album> {
  const album = await Album.findByPk(c.req.param("id"));
  if (!album) throw new HTTPException(404, { message: "There is no such album." });
  return album;
}

async function save(c: Context, album: Album): Promise<Response> {
  const form = await c.req.formData().catch((cause) => {
    throw new HTTPException(400, { message: "The form cannot be read.", cause });
  });
  const title = form.get("title");
  try {
    if (typeof title === "string") album.title = title.trim();
    album.set({
      addPhotos: form.getAll("photos"),
      removePhotos: form.getAll("remove"),
      orderPhotos: form.getAll("order").flatMap((keys) => String(keys).split(" ")),
    });
    await album.save();
    return c.redirect(`/albums/${album.id}`, 303);
  } catch (error) {
    const issues = toRefusal(error)?.fields.photos;
    if (!issues && !(error instanceof ValidationError)) throw error;
    const photos = issues?.map(({ item, message }) => `${item?.filename ?? "The album"} ${message}`);
    const title = error instanceof ValidationError ? error.get("title")[0]?.message : undefined;
    return show(c, album, { photos, title }, 422);
  }
}

async function show(
  c: Context,
  draft: Album,
  errors: AlbumErrors = {},
  status: 200 | 413 | 422 = 200,
): Promise<Response> {
  if (!draft.isNewRecord) return c.html(albumPage(await find(c), draft, errors), status);
  return c.html(albumsPage(await Album.findAll({ order: [["id", "DESC"]] }), draft, errors), status);
}

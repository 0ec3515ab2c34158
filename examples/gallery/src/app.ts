import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { UnsupportedSourceError } from "@holdfast/core";
import { multipartHandler, uploadHandler } from "@holdfast/direct-upload";
import { resizeDerivation } from "@holdfast/image";
import { derivationHandler, downloadHandler } from "@holdfast/rack-response";
import { serveStatic } from "@hono/node-server/serve-static";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import { ValidationError } from "sequelize";
import { albums } from "./album-routes.ts";
import { Photo } from "./models.ts";
import { type Errors, galleryPage, photoPage } from "./photo-pages.ts";
import { secrets } from "./settings.ts";
import { decoders, images, MAX_SIZE } from "./uploader.ts";

export const app = new Hono();

// There are no accounts here, but other sites must not post to a server on this machine.
app.post("*", async (c, next) => (c.req.header("sec-fetch-site") === "cross-site" ? c.text("Forbidden", 403) : next()));

// In your app, `authorize` is a function that checks the session.
const upload = uploadHandler(images, { authorize: "open" });
const sign = multipartHandler(images, { authorize: "open", uploadUrl: "/uploads" });
const download = downloadHandler(images, { secrets, redirect: true, cacheControl: "private, max-age=86400" });
const resize = resizeDerivation({ format: "webp", decoders });
const derive = derivationHandler(images, { secrets, derivations: { resize } });

app.post("/uploads", (c) => upload(c.req.raw));
app.all("/uploads/s3/*", (c) => sign(c.req.raw));
app.get("/files/*", (c) => download(c.req.raw));
app.get("/derived/*", (c) => derive(c.req.raw));

// Hono holds a plain form in memory. Files that Uppy sends are streamed, and the form then only names them.
const onError = (c: Context) => show(c, Photo.build(), { image: "is too large" }, 413);
app.post("/photos/*", bodyLimit({ maxSize: MAX_SIZE + 1024 * 1024, onError }));

app.get("/", (c) => show(c, Photo.build()));
app.post("/photos", (c) => save(c, Photo.build()));
app.get("/photos/:id{[0-9]+}", async (c) => show(c, await find(c)));
app.post("/photos/:id{[0-9]+}", async (c) => save(c, await find(c)));
app.post("/photos/:id{[0-9]+}/delete", async (c) => {
  await (await find(c)).destroy();
  return c.redirect("/", 303);
});

app.route("/albums", albums);

const uppy = join(dirname(fileURLToPath(import.meta.resolve("uppy/package.json"))), "dist");
app.get("/uppy/*", serveStatic({ root: uppy, rewriteRequestPath: (path) => path.slice("/uppy".length) }));
app.get("*", serveStatic({ root: join(import.meta.dirname, "../public") }));

async function find(c: Context): Promise<Photo> {
  const photo = await Photo.findByPk(c.req.param("id"));
  if (!photo) throw new HTTPException(404, { message: "There is no such photo." });
  return photo;
}

async function save(c: Context, photo: Photo): Promise<Response> {
  const { title, cachedImage, image } = await c.req.parseBody().catch((cause) => {
    throw new HTTPException(400, { message: "The form cannot be read.", cause });
  });
  if (typeof title === "string") photo.title = title.trim();
  try {
    // A newly chosen file wins over one that is in the cache. An empty value changes nothing.
    photo.set("image", cachedImage).set("image", image);
    await photo.save();
    return c.redirect("/", 303);
  } catch (error) {
    if (error instanceof UnsupportedSourceError) return show(c, photo, { image: "must be a file" }, 422);
    if (!(error instanceof ValidationError)) throw error;
    return show(c, photo, Object.fromEntries(error.errors.map(({ path, message }) => [path, message])), 422);
  }
}

async function show(c: Context, draft: Photo, errors: Errors = {}, status: 200 | 413 | 422 = 200): Promise<Response> {
  if (!draft.isNewRecord) return c.html(photoPage(await find(c), draft, errors), status);
  return c.html(galleryPage(await Photo.findAll({ order: [["id", "DESC"]] }), draft, errors), status);
}

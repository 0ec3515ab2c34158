import sharp from "sharp";
import { expect, it } from "vitest";
import { heicFile } from "../../../packages/heic/test/heic-file.ts";
import { lacks } from "../../../packages/image/test/programs.ts";
import { PICTURES, recorded } from "../../../packages/media/test/recordings.ts";
import { pdfFile, QUARTERS } from "../../../packages/pdf/test/pdf-file.ts";
import { png, startGallery } from "../test/gallery.ts";

async function visit(settings = {}) {
  const { url, filesIn, holdfast } = await startGallery(settings);
  const get = (path: string) => fetch(url + path);
  const read = async (path: string) => (await get(path)).text();
  const post = (path: string, fields: Record<string, string | File> = {}, headers = {}) => {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    return fetch(url + path, { method: "POST", body, headers, redirect: "manual" });
  };
  return { get, read, post, filesIn, holdfast };
}

const picture = async (name: string, width = 800, height = 600) => new File([await png(width, height)], name);
const found = (page: string, pattern: RegExp) => (pattern.exec(page)?.[1] ?? "").replaceAll("&quot;", '"');

it("uploads, lists, downloads, replaces and deletes a photo", async () => {
  const { get, read, post, filesIn } = await visit();
  expect((await post("/photos", { title: "Teal", image: await picture("teal.png") })).status).toBe(303);

  const page = await read("/");
  expect(page).toContain("800 × 600");
  expect(page).toContain("background-image: url(data:image/png");
  const thumbnail = await get(found(page, /<img src="(.*?)"/));
  expect(await sharp(await thumbnail.bytes()).metadata()).toMatchObject({ format: "webp", width: 640, height: 480 });
  const download = await get(found(page, /href="([^"]*)">Download/));
  expect(download.headers.get("content-disposition")).toBe('attachment; filename="teal.png"');
  expect((await png(800, 600)).equals(await download.bytes())).toBe(true);
  const resized = await get(found(await read("/photos/1"), /srcset="(\S*) 480w/));
  expect(await sharp(await resized.bytes()).metadata()).toMatchObject({ width: 480, height: 360 });
  expect(await filesIn("derived")).toHaveLength(1);

  await post("/photos/1", { image: await picture("tall.png", 300, 500) });
  expect(await read("/")).toContain("300 × 500");
  expect([(await filesIn("store")).length, await filesIn("derived")]).toEqual([2, []]);
  expect((await fetch(download.url)).status).toBe(404);

  await post("/photos/1/delete");
  expect([await filesIn("store"), await filesIn("cache")]).toEqual([[], []]);
  expect((await get("/photos/1")).status).toBe(404);
});

async function expectPreviewed(file: File, facts: string) {
  const { get, read, post } = await visit();
  expect((await post("/photos", { image: file })).status).toBe(303);
  const [list, page] = [await read("/"), await read("/photos/1")];
  expect(list).toContain(facts);
  for (const url of [found(list, /<img src="(.*?)"/), found(page, /(?:<img src|poster)="(.*?)"/)])
    expect(await sharp(await (await get(url)).bytes()).metadata()).toMatchObject({ format: "webp" });
  expect(await (await get(found(list, /href="([^"]*)">Download/))).bytes()).toEqual(await file.bytes());
}

it("previews a PDF", async () => {
  await expectPreviewed(new File([pdfFile([{ content: QUARTERS }, { content: "" }])], "report.pdf"), "2 pages");
});

it.skipIf(lacks("ffmpeg"))("previews an iPhone's photo and a video", async () => {
  const { data, info } = await sharp(await png(200, 150))
    .raw()
    .toBuffer({ resolveWithObject: true });
  await expectPreviewed(new File([heicFile({ data, ...info })], "IMG_0042.HEIC"), "200 × 150");
  await expectPreviewed(new File([recorded("clip.mp4", PICTURES)], "clip.mp4"), "160 × 120 · 2 s");
});

it.skipIf(lacks("ffmpeg"))("refuses a video where there is no FFmpeg", async () => {
  const { post } = await visit({ PATH: "/nowhere" });
  const answer = await post("/photos", { image: new File([recorded("clip.mp4", PICTURES)], "clip.mp4") });
  expect(found(await answer.text(), /id="image-error".*?>(.*?)</)).toBe("must be a photo or a PDF");
});

it("retains a replaced photo, for the command line to sweep", async () => {
  const { post, filesIn, holdfast } = await visit({ GALLERY_RETENTION: undefined });
  for (const path of ["/photos", "/photos/1"]) await post(path, { image: await picture("a.png", 30, 20) });
  expect([(await filesIn("store")).length, await holdfast("sweep", "--apply")]).toMatchObject([
    4,
    { waiting: { files: 2 } },
  ]);
});

it("keeps the upload when its form fails, and shows names as text", async () => {
  const { read, post } = await visit();
  const failed = await post("/photos", { title: "x".repeat(61), image: await picture("<img onerror=x>.png") });
  const form = await failed.text();
  expect([failed.status, found(form, /id="title-error".*?>(.*?)</)]).toEqual([422, expect.stringContaining("60")]);

  const cachedImage = found(form, /name="cachedImage".*?value="(.*?)"/)
    .replace("&lt;", "<")
    .replace("&gt;", ">");
  expect((await post("/photos", { title: "<b>", cachedImage, image: new File([], "") })).status).toBe(303);
  const page = await read("/");
  expect(page).toContain("&lt;img onerror=x&gt;.png");
  expect(form + page).not.toMatch(/<b>|<img onerror/);
});

it("refuses what is no whole image, with the reason beside the field", async () => {
  const { post, filesIn } = await visit();
  const reasonFor = async (fields: Record<string, string | File>) =>
    found(await (await post("/photos", fields)).text(), /id="image-error".*?>(.*?)</);
  const text = new File(["plain text"], "a.jpg", { type: "image/jpeg" });
  const cached = (await (await post("/uploads", { file: text })).json()) as object;
  const forged = JSON.stringify({ ...cached, metadata: { filename: "a.jpg", size: 5000, mime_type: "image/jpeg" } });

  expect(await reasonFor({ image: text })).toContain("must be a photo");
  expect(await reasonFor({ cachedImage: forged })).toContain("must be a photo");
  expect(await reasonFor({ image: new File([(await png(99, 99)).subarray(0, 900)], "a.png") })).toContain("damaged");
  expect(await reasonFor({ cachedImage: "uploads/a.png" })).toBe("must be a file");
  expect(await reasonFor({})).toMatch(/required|present|attached/);
  expect((await post("/photos", { image: await picture("a.png") }, { "sec-fetch-site": "cross-site" })).status).toBe(
    403,
  );
  expect(await filesIn("store")).toEqual([]);
});

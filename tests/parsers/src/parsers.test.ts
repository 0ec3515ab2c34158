import { once } from "node:events";
import multipart from "@fastify/multipart";
import express from "express";
import fastify from "fastify";
import formidable from "formidable";
import multer from "multer";
import { describe, expect, it, onTestFinished } from "vitest";
import { inMemory, tempFolder } from "../../../packages/core/test/setup.ts";

async function describeUpload(value) {
  try {
    const attacher = inMemory().uploader.attacher();
    attacher.assign(value);
    if (!attacher.changed) return { unchanged: true };
    if (!(await attacher.validate())) return { code: attacher.errors[0].code };
    return { filename: attacher.file.filename, type: attacher.file.mimeType, text: await attacher.file.text() };
  } catch (error) {
    return { error: error.message };
  }
}

async function withExpress(...handlers) {
  const server = express()
    .post("/", ...handlers)
    .listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

const withMulter = (options) =>
  withExpress(multer(options).single("image"), async (request, response) =>
    response.json(await describeUpload(request.file)),
  );

async function withFastify(options, fileOf) {
  const app = fastify({ forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.register(multipart, options);
  return app.post("/", async (request) => describeUpload(await fileOf(request))).listen({ host: "127.0.0.1", port: 0 });
}

async function post(url, filename, text) {
  const head = `Content-Disposition: form-data; name="image"; filename="${filename}"\r\nContent-Type: ${filename ? "text/plain" : "application/octet-stream"}`;
  const body = `--b\r\n${head}\r\n\r\n${text}\r\n--b--\r\n`;
  return (
    await fetch(url, { method: "POST", body, headers: { "content-type": "multipart/form-data; boundary=b" } })
  ).json();
}

const servers = {
  "multer in memory": () => withMulter({}),
  "multer on disk": () => withMulter({ dest: tempFolder() }),
  formidable: () =>
    withExpress(async (request, response) => {
      const [, files] = await formidable({ uploadDir: tempFolder(), allowEmptyFiles: true, minFileSize: 0 }).parse(
        request,
      );
      response.json(await describeUpload(files.image[0]));
    }),
  "Fastify's stream": () => withFastify({}, (request) => request.file()),
  "Fastify's body": () => withFastify({ attachFieldsToBody: true }, (request) => request.body.image),
  "Fastify's saved files": () =>
    withFastify({}, async (request) => {
      const saved = await request.saveRequestFiles({ tmpdir: tempFolder() });
      return (saved.files ?? saved)[0];
    }),
};

describe.each(Object.keys(servers))("%s", (name) => {
  it("gives a file with its name, type and bytes", async () => {
    const url = await servers[name]();
    for (const text of ["hello", ""])
      expect(await post(url, "résumé.txt", text)).toEqual({ filename: "résumé.txt", type: "text/plain", text });
  });

  it("changes nothing for an untouched input", async () => {
    expect(await post(await servers[name](), "", "")).toEqual({ unchanged: true });
  });
});

it("refuses a file that Fastify cut short", async () => {
  const url = await withFastify({ limits: { fileSize: 3 }, throwFileSizeLimit: false }, (request) => request.file());
  expect(await post(url, "a.txt", "hello")).toEqual({ code: "truncated" });
});

it("says how to attach a multer file with a name of the app's own", async () => {
  const url = await withMulter({
    storage: multer.diskStorage({ destination: tempFolder(), filename: (_request, _file, done) => done(null, "own") }),
  });
  expect((await post(url, "a.txt", "hello")).error).toContain("fromPath(file.path");
});

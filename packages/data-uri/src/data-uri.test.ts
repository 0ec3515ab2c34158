import { readFileSync } from "node:fs";
import { ConfigurationError, createUploader, fromBytes, logEvents } from "@holdfast/core";
import { mimeType } from "@holdfast/metadata";
import { MemoryStorage } from "@holdfast/storage-memory";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DataUriError, type FromDataUriOptions, fromDataUri, parseDataUri, toBase64, toDataUri } from "./index.js";

const vectors = process.env.HOLDFAST_VECTORS;
const uploader = createUploader({ storages: { cache: new MemoryStorage(), store: new MemoryStorage() } });

function outcomeOf(uri: string): [mediaType: string, bytes: number[]] | null {
  try {
    const source = parseDataUri(uri);
    return [source.mediaType, [...source.bytes()]];
  } catch (error) {
    if (error instanceof DataUriError) return null;
    throw error;
  }
}

describe.skipIf(!vectors)("the web platform's cases", () => {
  const cases = (name: string) => JSON.parse(readFileSync(`${vectors}/data-urls/${name}.json`, "utf8"));

  it("agrees on data URLs", () => {
    for (const [uri, type, bytes] of cases("data-urls"))
      expect(outcomeOf(uri), uri).toEqual(type === null ? null : [type, bytes]);
  });

  it("agrees on base64", () => {
    for (const [text, bytes] of cases("base64"))
      expect(outcomeOf(`data:;base64,${text}`)?.[1] ?? null, text).toEqual(bytes);
  });
});

describe("parseDataUri", () => {
  it("gives a source with its type, size and bytes", async () => {
    const source = parseDataUri(" DATA:Text/CSV;Charset=utf-8,a%2Cb é%zz\n", { filename: "../a.csv" });
    expect(source).toMatchObject({
      contentType: "text/csv",
      mediaType: "text/csv;charset=utf-8",
      size: 9,
      filename: "a.csv",
    });
    expect(await (await uploader.upload(source)).text()).toBe("a,b é%zz");
    expect(parseDataUri("data:,x").contentType).toBe("text/plain");
  });

  it.each([
    "",
    "data:",
    "http:,x",
    "data:a#b,x",
    "data:;base64,a",
    "data:;base64,a-_b",
    "data:;base64,YQ=",
    `data:${"a".repeat(5000)},x`,
    null,
  ])("refuses a malformed URI (%#)", (uri) => {
    expect(() => parseDataUri(uri as string)).toThrow(
      expect.objectContaining({ name: "DataUriError", code: "invalid_data_uri" }),
    );
  });

  it("decodes any bytes however they are written, with a limit that is exact", () => {
    const escaped = (bytes: Buffer) => bytes.toString("hex").replace(/../g, "%$&");
    const forms = [
      (bytes: Buffer) => `data:,${escaped(bytes)}`,
      (bytes: Buffer) => `data:,${escaped(bytes).replace(/.{7}/g, "$&\n")}`,
      (bytes: Buffer) => `data:;base64,${bytes.toString("base64")}`,
      (bytes: Buffer) => `data:;base64,${bytes.toString("base64").replaceAll("=", "").replace(/.{7}/g, "$&\r\n ")}`,
      (bytes: Buffer) => `data:;base64,${escaped(Buffer.from(bytes.toString("base64")))}`,
    ];
    fc.assert(
      fc.property(
        fc.uint8Array({ minLength: 1, maxLength: 2000, size: "max" }),
        fc.constantFrom(...forms),
        (content, write) => {
          const uri = write(Buffer.from(content));
          expect(parseDataUri(uri, { maxSize: content.length }).bytes().equals(content)).toBe(true);
          expect(() => parseDataUri(uri, { maxSize: content.length - 1 })).toThrow(
            expect.objectContaining({ code: "file_too_large" }),
          );
        },
      ),
      { seed: 5 },
    );
  });

  it("gives the same bytes as fetch for odd bodies", async () => {
    const body = fc.array(fc.constantFrom("YQ", "=", "%", "%3D", "4", "1", " ", "\n", "\t", "#", "?", ",", "é", "+"), {
      maxLength: 8,
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom("data:,", "data:;base64,"), body, async (header, parts) => {
        const uri = header + parts.join("");
        const fetched = await fetch(uri).then(
          async (response) => [...new Uint8Array(await response.arrayBuffer())],
          () => null,
        );
        expect(outcomeOf(uri)?.[1] ?? null).toEqual(fetched);
      }),
      { seed: 5, numRuns: 1000 },
    );
  });

  it("logs each parse without the payload", () => {
    const lines: string[] = [];
    const stop = logEvents({ log: (line) => lines.push(line) });
    for (const uri of ["data:text/plain;name=SECRET,SECRET", "data:;base64,SECRET!", "SECRET"]) outcomeOf(uri);
    stop();
    expect(lines).toHaveLength(3);
    expect(lines[0]).toMatch(/data_uri .*"size":6/);
    expect(lines.join()).not.toContain("SECRET");
  });
});

describe("fromDataUri", () => {
  async function attach(uri: string, options?: FromDataUriOptions) {
    const attacher = uploader.extend({ metadata: [mimeType()] }).attacher();
    attacher.assign(fromDataUri(uri, options));
    await attacher.validate();
    return attacher;
  }

  it("attaches the content under its real type", async () => {
    const { file } = await attach("data:image/png;base64,R0lGODlhAQABAAAAADs=");
    expect(file).toMatchObject({ mimeType: "image/gif", extension: "gif", size: 14, filename: null });
  });

  it("reports a bad URI as a validation error", async () => {
    expect((await attach("nonsense")).errors).toEqual([
      { code: "invalid_data_uri", message: "is not a valid data URI", params: {} },
    ]);
    expect((await attach("nonsense", { message: "ist ungültig" })).errors).toMatchObject([{ message: "ist ungültig" }]);
    expect((await attach("data:,abc", { maxSize: 2 })).errors).toEqual([
      { code: "file_too_large", message: "must not be larger than 2 bytes", params: { max: 2 } },
    ]);
  });

  it("refuses a bad option at once", () => {
    expect(() => fromDataUri("data:,", { maxSize: "1 MB" as never })).toThrow(ConfigurationError);
  });
});

it("writes a stored file as base64 or a data URI", async () => {
  const file = await uploader.upload(fromBytes("abc", { contentType: "text/csv" }));
  expect(await toBase64(file)).toBe("YWJj");
  expect(await toDataUri(file)).toBe("data:text/csv;base64,YWJj");
  for (const mime_type of [null, 'text/html,"<script>']) {
    expect(await toDataUri(file.withMetadata({ mime_type }))).toBe("data:application/octet-stream;base64,YWJj");
  }
  await expect(toDataUri(file, { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
});

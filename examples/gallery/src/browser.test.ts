import { readFile } from "node:fs/promises";
import { ListObjectsV2Command, PutBucketCorsCommand } from "@aws-sdk/client-s3";
import type { Page } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { isStrictS3, startS3 } from "../../../packages/storage-s3/test/s3-server.ts";
import { executablePath, open } from "../test/browser.ts";
import { png, startGallery } from "../test/gallery.ts";

const choose = (page: Page, name: string, buffer: Buffer, mimeType = "image/png") =>
  page.locator(".uppy-Dashboard-input").first().setInputFiles({ name, mimeType, buffer });

async function drop(page: Page, name: string, content: Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([filename, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(
        new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], filename, { type: "image/png" }),
      );
      return transfer;
    },
    [name, content.toString("base64")],
  );
  await page.dispatchEvent(".uppy-Dashboard", "drop", { dataTransfer });
}

async function saveWhenUploaded(page: Page): Promise<void> {
  await page.waitForSelector(".uppy-StatusBar.is-complete");
  await page.click("#save");
}

async function download(page: Page): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByText("Download").first().click()]);
  return readFile(await file.path());
}

const widthOf = (page: Page, selector: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth));

describe.skipIf(!executablePath)("in Chromium", { timeout: 120_000 }, () => {
  it("takes a dropped photo through Uppy to the disk, then replaces and deletes it", async () => {
    const { url, filesIn } = await startGallery();
    const { page, requests } = await open(url);
    const name = '<img src=x> "отчёт".png';
    await drop(page, name, await png(700, 500));
    await saveWhenUploaded(page);
    expect(await page.textContent(".card h3")).toBe(name);
    expect(await widthOf(page, ".card img")).toBe(640);
    expect((await download(page)).equals(await png(700, 500))).toBe(true);
    expect(requests).toContain(`POST ${url}/uploads`);

    await page.getByText("Replace").click();
    expect(await widthOf(page, "figure img")).toBeGreaterThan(0);
    await choose(page, "second.png", await png(200, 100));
    await page.fill("#title", "x".repeat(61));
    await saveWhenUploaded(page);
    await page.getByText("Your upload is kept: second.png").waitFor();
    await page.fill("#title", "Second");
    await page.click("#save");
    expect(await page.textContent(".card .facts")).toContain("200 × 100");

    await page.getByText("Delete").click();
    await page.getByText("No photos yet").waitFor();
    expect([await filesIn("store"), await filesIn("derived")]).toEqual([[], []]);
    expect(requests.filter((request) => / http/.test(request) && !request.includes(url))).toEqual([]);
  });

  it("shows Uppy's refusals and the server's beside the field", async () => {
    const { page } = await open((await startGallery()).url);
    await choose(page, "a.txt", Buffer.from("text"), "text/plain");
    await page.locator("#image-error", { hasText: "You can only upload" }).waitFor();
    await choose(page, "a.jpg", Buffer.from("text"), "image/jpeg");
    await saveWhenUploaded(page);
    await page.locator("#image-error", { hasText: "must be a photo" }).waitFor();
    expect(await page.locator(".card").count()).toBe(0);
  });

  it("works without JavaScript", async () => {
    const { page } = await open((await startGallery()).url, false);
    await page.setInputFiles("#image", { name: "plain.png", mimeType: "image/png", buffer: await png(64, 48) });
    await page.click("#save");
    expect(await page.textContent(".card .facts")).toContain("64 × 48");
    await page.getByText("Replace").click();
    await page.fill("#title", "Renamed");
    await page.click("#save");
    expect(await page.textContent(".card")).toMatch(/Renamed\s+plain.png/);
  });

  it.skipIf(!isStrictS3)("sends a small photo straight to S3, and a large one in parts that resume", async () => {
    const { bucket: Bucket, client, clientOptions, endpoint, stop } = await startS3();
    onTestFinished(stop);
    const { url } = await startGallery({
      GALLERY_S3_BUCKET: Bucket,
      GALLERY_S3_ENDPOINT: endpoint,
      AWS_REGION: clientOptions.region,
      AWS_ACCESS_KEY_ID: clientOptions.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: clientOptions.credentials.secretAccessKey,
    });
    const rule = {
      AllowedOrigins: [url],
      AllowedMethods: ["POST", "PUT"],
      AllowedHeaders: ["*"],
      ExposeHeaders: ["ETag"],
    };
    await client.send(new PutBucketCorsCommand({ Bucket, CORSConfiguration: { CORSRules: [rule] } }));
    const { page, requests } = await open(url);

    await choose(page, "small.png", await png(700, 500));
    await saveWhenUploaded(page);
    expect(await widthOf(page, ".card img")).toBe(640);
    expect(requests).toContainEqual(expect.stringContaining(`POST ${endpoint}/${Bucket}`));

    const large = await png(2400, 1600);
    await page.route(/\/uploads\/s3\/multipart\/.*\/2\?/, (route) => route.abort(), { times: 1 });
    await choose(page, "large.png", large);
    await page.getByLabel("Retry upload").first().click();
    await saveWhenUploaded(page);
    await page.getByText("2400 × 1600").waitFor();
    const parts = requests
      .filter((request) => request.startsWith("PUT"))
      .map((put) => /partNumber=(\d+)/.exec(put)?.[1]);
    expect(parts).toEqual(["1", "2", "3"]);
    expect((await download(page)).equals(large)).toBe(true);

    await page.getByText("Delete").first().click();
    await page.getByText("large.png").first().waitFor({ state: "detached" });
    expect((await client.send(new ListObjectsV2Command({ Bucket, Prefix: "store/" }))).KeyCount).toBe(2);
  });
});

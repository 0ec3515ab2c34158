import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { executablePath, open } from "../test/browser.ts";
import { png, startGallery } from "../test/gallery.ts";

const picture = async (name: string) => ({ name, mimeType: "image/png", buffer: await png(64, 48) });
const names = async (page: Page) => (await page.locator(".tile bdi").allTextContents()).join();
const tile = (page: Page, name: string) => page.getByRole("listitem", { name });

async function send(page: Page, files: Parameters<Page["setInputFiles"]>[1]): Promise<void> {
  await page.setInputFiles("#photos", files);
  await Promise.all([page.waitForEvent("load"), page.click("#save")]);
}

async function albumOf(files: readonly string[], javaScriptEnabled = true) {
  const gallery = await startGallery();
  const { page } = await open(`${gallery.url}/albums`, javaScriptEnabled);
  await send(page, await Promise.all(files.map(picture)));
  return { ...gallery, page };
}

describe.skipIf(!executablePath)("an album in Chromium", { timeout: 120_000 }, () => {
  it("takes several files at once, is reordered by dragging and by keyboard, and loses one", async () => {
    const { page, filesIn } = await albumOf(["a.png", "b.png", "c.png", "<d>.png"]);
    expect(await names(page)).toBe("a.png,b.png,c.png,<d>.png");

    await tile(page, "c.png").dragTo(tile(page, "a.png"));
    await page.getByText("c.png is now photo 1 of 4.").waitFor();
    await tile(page, "a.png").focus();
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    await page.getByText("a.png is now photo 4 of 4.").waitFor();
    await page.reload();
    expect(await names(page)).toBe("c.png,b.png,<d>.png,a.png");

    await page.getByLabel("Remove b.png").click();
    await page.getByText("3 photos").waitFor();
    expect([await names(page), (await filesIn("store")).length]).toEqual(["c.png,<d>.png,a.png", 6]);
    await page.getByRole("link", { name: "Albums" }).click();
    await page.getByText("Delete").click();
    await page.getByText("No albums yet").waitFor();
    expect(await filesIn("store")).toEqual([]);
  });

  it("names a refused file and keeps the others, and moves a photo, all without JavaScript", async () => {
    const { page } = await albumOf(["a.png"], false);
    await send(page, [
      await picture("b.png"),
      { name: "fake.png", mimeType: "image/png", buffer: Buffer.from("text") },
    ]);
    expect(await page.textContent("#photos-error")).toMatch(/^fake.png must be a photo/);
    expect([await page.textContent("#kept"), await names(page)]).toEqual(["These uploads are kept: b.png", "a.png"]);
    await send(page, []);
    await Promise.all([page.waitForEvent("load"), page.getByLabel("Move b.png earlier").click()]);
    expect(await names(page)).toBe("b.png,a.png");
  });
});

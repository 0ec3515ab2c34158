import assert from "node:assert/strict";
import { chromium, type Locator, type Page } from "playwright-core";
import { run } from "../workspace.ts";
import { checkSweep, download, jpegOf, whileServing } from "./project.ts";

const WITH_FORM = "Send an image with the form";
const DIRECTLY = "Or upload it directly";

export async function checkNextjs(project: string): Promise<void> {
  run(project, "npm", "run", "build");
  await whileServing(project, ["node_modules/.bin/next", "start", "--hostname", "127.0.0.1"], useInChromium);
  checkSweep(project, 5); // The replaced photo, its thumbnail, and the three direct uploads
}

async function useInChromium(url: string): Promise<void> {
  await using browser = await chromium.launch({
    executablePath: process.env.HOLDFAST_CHROMIUM ?? run(".", "which", "chromium").trim(),
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  // Without JavaScript the browser posts the form itself, and an untouched input arrives in another shape.
  for (const javaScriptEnabled of [false, true]) {
    const page = await browser.newPage({ javaScriptEnabled });
    await page.goto(url, { waitUntil: "networkidle" });
    await sendWithForm(page, javaScriptEnabled ? "Scripted" : "Plain");
    if (javaScriptEnabled) await uploadDirectly(page);
  }
}

async function sendWithForm(page: Page, title: string): Promise<void> {
  const form = page.getByRole("region", { name: "New photo" });
  await form.getByLabel("Title").fill(title);
  await choose(form, WITH_FORM, "fake.jpg", Buffer.from("Hello"));
  await save(form);
  await form.getByRole("alert").getByText("The image must be of type").waitFor();

  // The refused form has kept its title. This file is past the default `bodySizeLimit`.
  const large = jpegOf(4.9);
  await choose(form, WITH_FORM, "large.jpg", large);
  await save(form);
  const url = await expectImage(cardOf(page, title), large);

  await rename(page, title, `${title} again`);
  assert.equal(await expectImage(cardOf(page, `${title} again`), large), url);
}

async function uploadDirectly(page: Page): Promise<void> {
  const form = page.getByRole("region", { name: "New photo" });
  await choose(form, WITH_FORM, "huge.jpg", jpegOf(7));
  await form.getByLabel(WITH_FORM).and(page.locator(":invalid")).waitFor();
  await form.getByLabel(WITH_FORM).setInputFiles([]);
  await choose(form, DIRECTLY, "huge.jpg", jpegOf(7));
  await form
    .getByRole("status")
    .getByText(/larger than/)
    .waitFor();

  const saveDirectly = async (within: Locator, name: string, content: Buffer): Promise<void> => {
    await choose(within, DIRECTLY, name, content);
    await within.getByRole("status").getByText("Uploaded").waitFor();
    await save(within);
  };
  await saveDirectly(form, "fake.jpg", Buffer.from("Hello"));
  await form.getByRole("alert").getByText("The image must be of type").waitFor();
  await saveDirectly(form, "кот.jpg", jpegOf(2));
  const first = await expectImage(cardOf(page, "кот.jpg"), jpegOf(2));

  await saveDirectly(cardOf(page, "кот.jpg"), "second.jpg", jpegOf(1));
  const second = await expectImage(cardOf(page, "second.jpg"), jpegOf(1));
  await download(first); // `retention` keeps it.
  await rename(page, "second.jpg", "Direct");
  assert.equal(await expectImage(cardOf(page, "Direct"), jpegOf(1)), second, "The form sent its upload twice.");
}

const cardOf = (page: Page, name: string): Locator =>
  page.getByRole("article").filter({ has: page.getByRole("heading", { name, exact: true }) });

const choose = (form: Locator, label: string, name: string, buffer: Buffer): Promise<void> =>
  form.getByLabel(label).setInputFiles({ name, mimeType: "image/jpeg", buffer });

const save = (form: Locator): Promise<void> => form.getByRole("button", { name: "Save" }).click();

async function rename(page: Page, from: string, to: string): Promise<void> {
  await cardOf(page, from).getByLabel("Title").fill(to);
  await save(cardOf(page, from));
}

/** Checks that the card's thumbnail loads and that it links to this content, and gives the link. */
async function expectImage(card: Locator, content: Buffer): Promise<string> {
  const width = await card
    .locator("img")
    .evaluate((image: { decode(): Promise<void>; naturalWidth: number }) =>
      image.decode().then(() => image.naturalWidth),
    );
  assert.equal(width, 320);
  const { href } = new URL((await card.getByRole("link").getAttribute("href")) ?? "", card.page().url());
  assert.ok(content.equals(await download(href)), "The served file is not the uploaded one.");
  return href;
}

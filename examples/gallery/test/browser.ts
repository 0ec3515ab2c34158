import { chromium, type Page } from "playwright-core";
import { onTestFinished } from "vitest";

export const executablePath = process.env.HOLDFAST_CHROMIUM;

export async function open(url: string, javaScriptEnabled = true): Promise<{ page: Page; requests: string[] }> {
  const args = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ javaScriptEnabled });
  const requests: string[] = [];
  page.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  await page.goto(url);
  return { page, requests };
}

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Page } from "playwright-core";
import type { TestContext } from "vitest";

function findChromium(): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Install chromium, or set CHROMIUM to the path of a Chromium or a Chrome.");
  return found;
}

/** A blank page in a Chromium that lasts as long as the test. */
export async function openPage({ onTestFinished }: TestContext): Promise<Page> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // Nothing but the page's own server is to be reached.
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return page;
}

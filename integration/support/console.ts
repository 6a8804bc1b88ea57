import type { Page } from "playwright-core";

export interface PageConsole {
  /** How often the page has logged this with `console.debug`. */
  count(text: string): number;
  /** Its warnings, errors and uncaught errors, once a failure that nobody looked at would have been reported. */
  complaints(): Promise<string[]>;
}

export function watchConsole(page: Page): PageConsole {
  const debugged: string[] = [];
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(`Uncaught ${error}`));
  page.on("console", (message) => {
    if (message.type() === "debug") debugged.push(message.text());
    if (["warning", "error"].includes(message.type())) complaints.push(message.text());
  });
  return {
    count: (text) => debugged.filter((line) => line.includes(text)).length,
    async complaints() {
      // A report comes after a second. The page's timers fire in order, however busy the machine is.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 2_500)));
      return complaints;
    },
  };
}

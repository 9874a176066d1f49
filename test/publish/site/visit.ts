import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { chromium } from "playwright-core";
import { findBrowser, HOW_TO_GET, QUIET } from "./browser.js";
import { filesIn } from "./built-site.js";

const executablePath = findBrowser();
if (!executablePath && process.env.CI) throw new Error(HOW_TO_GET);
const browser = executablePath && (await chromium.launch({ executablePath, args: QUIET }));
after(() => browser?.close());

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

export const onDisk = (site) => `${pathToFileURL(site).href}/`;

const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

/** Serves a site under a sub-path, and nothing outside it. */
export async function served(site) {
  const files = new Map([...filesIn(site)].map(([name, text]) => [`/some/path/${name}`, text]));
  const server = createServer(({ url }, response) => {
    const type = TYPES[extname(url)] ?? "application/json";
    response.writeHead(files.has(url) ? 200 : 404, { "content-type": type }).end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/some/path/`;
}

/**
 * A test in a new browser profile. It fails on an error in the console, or a request outside
 * `base`.
 */
export function visit(title, base, options, steps) {
  test(title, { skip: !browser && HOW_TO_GET }, async (t) => {
    const context = await browser.newContext({
      viewport: { width: 1400, height: 900 },
      ...options,
    });
    t.after(() => context.close());
    const faults = [];
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(base) && !url.startsWith("blob:")) faults.push(`A request for ${url}`);
    });
    const page = await context.newPage();
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60_000));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await steps(page, (path) => page.goto(base + path));
    assert.deepEqual(faults, []);
  });
}

export async function violationsOn(page) {
  // The legacy mode runs in the page alone, which will do where there are no frames.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ["violations"] })
    .setLegacyMode()
    .analyze();
  return violations.map(
    ({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
}

export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

/** Types a query as a reader would, and waits for its results. */
export async function searchFor(page, query) {
  await page.keyboard.press("/");
  await page.getByRole("combobox").fill(query);
  await page.locator(".found").waitFor();
}

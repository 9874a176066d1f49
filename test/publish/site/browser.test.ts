import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folder, ROOT } from "../../harness/command.js";
import { AS_WRITTEN, AWKWARD, AWKWARD_EXAMPLE, MARKUP } from "./awkward-format.js";
import { buildSite } from "./built-site.js";
import { onDisk, overflowOf, PHONE, searchFor, served, violationsOn, visit } from "./visit.js";

const site = buildSite(ROOT);
const [DISK, SERVER] = [onDisk(site), await served(site)];
const AWKWARD_SITE = await served(buildSite(folder(AWKWARD).path));
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const key = (page, name) => page.locator(`a.key:text-is("${name}")`).first();
const treeLink = (page, name) => page.locator(".tree").getByRole("link", { name, exact: true });
const isDark = (page) =>
  page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128);

async function copied(page) {
  await page.getByRole("button", { name: "Copy" }).click();
  await page.getByRole("button", { name: "Copied", exact: true }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

for (const [where, base] of [
  ["from file://", DISK],
  ["under a sub-path", SERVER],
]) {
  visit(
    `search finds schedule_delay by a word of its description, ${where}`,
    base,
    {},
    async (page, open) => {
      await open("type/sampler.html");
      assert.equal(await page.evaluate(() => "confdocSearch" in window), false);
      await searchFor(page, "milliseconds");
      await page.getByRole("option", { name: /^schedule_delay key of BatchSpanProcessor/ }).click();
      await page.waitForURL(`${base}type/batchspanprocessor.html#schedule_delay`);
    },
  );

  visit(`a key in an example leads to its entry, ${where}`, base, {}, async (page, open) => {
    await open("example/migration.html");
    await key(page, "schedule_delay").click();
    await page.waitForURL(`${base}type/batchspanprocessor.html#schedule_delay`);
    assert.match(await page.locator(":target").innerText(), /milliseconds/i);
  });

  visit(`the switch hides what is experimental, ${where}`, base, {}, async (page, open) => {
    const shown = async () => {
      const found = [];
      for (const path of [
        "index.html",
        "types.html",
        "type/sampler.html",
        "example/kitchen-sink.html",
      ]) {
        await open(path);
        const text = await page.locator("body").innerText();
        found.push(/\/development(:|\n)|Experimental[A-Z]/.test(text));
      }
      await searchFor(page, "jaeger_remote/development");
      // A stable key whose description names it is still found.
      const marks = await page.getByRole("option").locator(".badge, .path").allInnerTexts();
      return [...found, /Experimental|\/development/.test(marks.join())];
    };
    assert.deepEqual(await shown(), [true, true, true, true, true]);
    await page.getByRole("switch").check();
    assert.deepEqual(await shown(), [false, false, false, false, false]);
    await open("type/sampler.html#jaeger_remote-development");
    assert.ok(await page.locator(":target").isVisible());
    await page.getByRole("switch").uncheck();
    assert.ok(await treeLink(page, "instrumentation/development").isVisible());
  });
}

visit("search works by keyboard alone", DISK, {}, async (page, open) => {
  await open("index.html");
  const box = page.getByRole("combobox");
  const active = async () => {
    const id = await box.getAttribute("aria-activedescendant");
    return page.locator(`[id="${id}"][aria-selected=true]`).getAttribute("href");
  };
  await page.keyboard.press("/");
  await page.keyboard.type("schedule_delay");
  const options = page.getByRole("option");
  await options.first().waitFor();
  const hrefs = await options.evaluateAll((all) => all.map((each) => each.getAttribute("href")));
  await page.keyboard.press("ArrowUp");
  assert.equal(await active(), hrefs.at(-1));
  await page.keyboard.press("Escape");
  assert.equal(await box.getAttribute("aria-expanded"), "false");
  assert.equal(await options.count(), 0);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  assert.equal(await active(), hrefs[1]);
  await page.keyboard.press("Enter");
  await page.waitForURL(DISK + hrefs[1]);
});

visit(
  "a key shows its description on hover and on focus, until Escape",
  DISK,
  {},
  async (page, open) => {
    await open("example/getting-started.html");
    const tip = page.getByRole("tooltip");
    await page.locator("pre").focus();
    await page.keyboard.press("Tab");
    assert.match(await tip.innerText(), /^file_format.*Version of the configuration format/s);
    await page.keyboard.press("Escape");
    assert.equal(await tip.count(), 0);
    await key(page, "propagator").hover();
    assert.match(await tip.innerText(), /^propagator.*trace context/s);
    await page.locator("h1").hover();
    await tip.waitFor({ state: "hidden" });
  },
);

visit(
  "the button copies the whole file, whatever is hidden",
  SERVER,
  CLIPBOARD,
  async (page, open) => {
    await open("example/kitchen-sink.html");
    await page.getByRole("switch").check();
    assert.equal(
      await copied(page),
      readFileSync(join(ROOT, "examples/kitchen-sink.yaml"), "utf8"),
    );
  },
);

visit(
  "the button copies where the browser withholds its clipboard API",
  SERVER,
  CLIPBOARD,
  async (page, open) => {
    await page.addInitScript("delete Clipboard.prototype.writeText");
    await open("example/anchors.html");
    assert.equal(await copied(page), readFileSync(join(ROOT, "examples/anchors.yaml"), "utf8"));
  },
);

visit(
  "the tree opens in place, and stays on the branch that was followed",
  SERVER,
  {},
  async (page, open) => {
    await open("index.html");
    for (const name of ["tracer_provider", "processors", "simple", "exporter"]) {
      await page.getByRole("button", { name: `Keys of ${name}`, exact: true }).click();
    }
    await treeLink(page, "otlp_http").click();
    await page.waitForURL(/otlphttpexporter/);
    const opened = await page.locator(".tree .open > a").allInnerTexts();
    assert.deepEqual(opened, [
      "tracer_provider",
      "processors[]",
      "simple",
      "exporter",
      "otlp_http",
    ]);
  },
);

visit(
  "the theme follows the system until the reader chooses",
  SERVER,
  { colorScheme: "dark" },
  async (page, open) => {
    await open("index.html");
    assert.equal(await isDark(page), true);
    await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
    await open("types.html");
    assert.equal(await isDark(page), false);
    await page.getByRole("button", { name: "Dark theme", pressed: false }).click();
    await page.emulateMedia({ colorScheme: "light" });
    await open("index.html");
    assert.equal(await isDark(page), false);
  },
);

visit("the controls work where storage is refused", SERVER, {}, async (page, open) => {
  await page.addInitScript(`for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });`);
  await open("index.html");
  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.getByRole("switch").check();
  assert.equal(await isDark(page), true);
  assert.equal(await treeLink(page, "instrumentation/development").count(), 0);
});

visit(
  "a phone without JavaScript gets down the tree, and shows no dead control",
  DISK,
  { ...PHONE, javaScriptEnabled: false },
  async (page, open) => {
    await open("index.html");
    for (const name of ["tracer_provider", "processors[]", "batch", "schedule_delay"]) {
      await page.getByRole("button", { name: "Menu" }).click();
      await treeLink(page, name).click();
    }
    assert.match(await page.locator(":target").innerText(), /milliseconds/i);
    assert.equal(await page.locator("button:visible:not(.menu), input:visible").count(), 0);
  },
);

const KINDS_OF_PAGE = [
  "index.html",
  "types.html",
  "variables.html",
  "type/sampler.html",
  "type/otlphttpexporter.html#endpoint",
  "type/experimentalspanparent.html",
  "example/anchors.html",
];

for (const colorScheme of ["light", "dark"]) {
  visit(
    `axe finds no violation in the ${colorScheme} theme`,
    SERVER,
    { colorScheme },
    async (page, open) => {
      const found = [];
      for (const path of KINDS_OF_PAGE) {
        await open(path);
        found.push(...(await violationsOn(page)));
      }
      await key(page, "file_format").hover();
      await page.getByRole("tooltip").waitFor();
      found.push(...(await violationsOn(page)));
      for (const query of ["sampler", "qqqq"]) {
        await open("index.html");
        await searchFor(page, query);
        found.push(...(await violationsOn(page)));
      }
      await page.setViewportSize(PHONE.viewport);
      await open("type/sampler.html");
      await page.getByRole("button", { name: "Menu" }).click();
      await page.getByRole("switch").check();
      assert.deepEqual([...found, ...(await violationsOn(page))], []);
    },
  );
}

visit("no page is wider than a phone", DISK, PHONE, async (page, open) => {
  for (const path of KINDS_OF_PAGE) {
    await open(path);
    assert.equal(await overflowOf(page), 0, path);
  }
});

visit(
  "text stays text in pages, results and tooltips",
  AWKWARD_SITE,
  CLIPBOARD,
  async (page, open) => {
    const assertShows = async (locator, texts) => {
      const shown = await locator.innerText();
      for (const text of texts) assert.ok(shown.includes(text), `${text} is not in ${shown}`);
      assert.equal(await page.locator("body :is(img, script), [href^=javascript]").count(), 0);
      assert.equal(await page.evaluate(() => "ran" in window), false);
    };
    await open("index.html");
    assert.equal(await page.title(), `${MARKUP} reference`);
    await assertShows(page.locator(".tree"), [MARKUP, "a|b", "../up"]);
    await open("types.html");
    await assertShows(page.locator("main"), [MARKUP, "a|b", "../up"]);
    await open("variables.html");
    await assertShows(page.locator("main"), ["<b>"]);
    await open("type/root.html");
    await assertShows(page.locator(".item").first(), [
      ...AS_WRITTEN,
      "Zebra bold x|y",
      "gone picture up",
      "c | d",
      "key: </pre>",
      "^<a|b>$",
    ]);
    assert.deepEqual(await violationsOn(page), []);
    await searchFor(page, "zebra");
    await assertShows(page.getByRole("option"), [MARKUP, "<placeholder>"]);
    await page.keyboard.press("Escape");
    await page.getByRole("navigation").getByRole("link", { name: "<b> & #1.yaml" }).click();
    await page.locator("a.key").first().hover();
    await assertShows(page.getByRole("tooltip"), AS_WRITTEN);
    assert.equal(await copied(page), AWKWARD_EXAMPLE);
  },
);

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateRawSync } from "node:zlib";
import { definition, object, resource, version } from "../../ecosystems/kubernetes/fixtures.js";
import { confdoc, folder, ROOT } from "../../harness/command.js";
import { buildSite, filesIn } from "./built-site.js";
import { onDisk, overflowOf, PHONE, served, violationsOn, visit } from "./visit.js";

const site = buildSite(ROOT);
const base = await served(site);
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const linkTo = (text) => `playground.html#file=${deflateRawSync(text).toString("base64url")}`;
const editor = (page) => page.getByRole("textbox", { name: "Configuration" });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const settled = (page) => page.locator(".problems[data-verdict]:not([aria-busy])").waitFor();
const told = (page, text) => page.locator(".told", { hasText: text }).waitFor();

async function write(page, text) {
  // Or the first text could arrive between selecting and typing.
  await settled(page);
  await editor(page).focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
  await settled(page);
}

/** The editor shows only the lines in view, so its whole text is fetched as a reader would. */
async function textIn(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  return readFileSync(await download.path(), "utf8");
}

const listed = (page) =>
  page
    .locator(".problems li")
    .evaluateAll((items) =>
      items.map((item) =>
        [...item.querySelectorAll("span")].map((each) => each.textContent).join(" "),
      ),
    );

/** What the command says of each of some texts, in one run. */
function byCommand(texts, args = []) {
  const files = folder(Object.fromEntries(texts.map((text, index) => [`${index}.yaml`, text])));
  const { diagnostics } = confdoc([
    "validate",
    "--format",
    "json",
    ...args,
    ...texts.map((_, index) => files.at(`${index}.yaml`)),
  ]);
  return texts.map((_, index) =>
    diagnostics
      .filter(({ file }) => file === files.at(`${index}.yaml`))
      .map(
        ({ line, column, severity, message, code }) =>
          `${line}:${column} ${severity} ${message} ${code}`,
      ),
  );
}

const START = 'file_format: "1.2"\n';
const BROKEN = [
  "disabled: true\n",
  'file_format: "0.3"\n',
  `${START}log_level: warning\n`,
  `${START}disabled: [\n`,
  `${START}disabled: true\ndisabled: 1\n`,
  `${START}attribute_limits: {attribute_count_limt: -1}\n`,
  `${START}tracer_provider:\n  processors:\n    - batch:\n      exporter:\n`,
  `${START}logger_provider:\n  processors: [{simple: {exporter: {otlp: {}}}}]\n`,
  `${START}sampler: {always_on: }\npropagator: {<<: {composite_list: bagage}}\n`,
  `${START}logger_provider:\n  processors: [{batch: {exporter: {otlp_http: {endpoint: 'http://a.example:4317', timeout: 5s}}}}]\n`,
  "receivers: {otlp: }\n",
  `${START}disabled: \${A:b}\nlog_level: !ENV x\n`,
  'data:\n  sdk.yaml: |\n    file_format: "1.0"\n    disabled: 7\n',
];

visit("its diagnostics are the command's, from the disk", onDisk(site), {}, async (page, open) => {
  const names = ["anchors", "getting-started", "kitchen-sink", "migration"];
  const examples = names.map((name) => readFileSync(join(ROOT, `examples/${name}.yaml`), "utf8"));
  const expected = byCommand([...examples, ...BROKEN]);
  await open("playground.html");
  for (const [index, name] of names.entries()) {
    await page.getByLabel("Start from").selectOption(`${name}.yaml`);
    await settled(page);
    assert.deepEqual([await textIn(page), await listed(page)], [examples[index], expected[index]]);
  }
  for (const [index, text] of BROKEN.entries()) {
    await write(page, text);
    assert.notDeepEqual(await listed(page), []);
    assert.deepEqual(await listed(page), expected[names.length + index]);
  }
});

visit(
  "a finding is underlined, and leads to its line and its key's entry",
  base,
  {},
  async (page, open) => {
    await open(linkTo(`${START}disabled: false\nlog_level: warning\n`));
    assert.equal(await page.locator(".cm-lintRange-error").textContent(), "warning");
    await page.locator(".problems button").press("Enter");
    const entry = page.locator(".panels .help a", { hasText: "log_level" });
    assert.equal(
      await entry.getAttribute("href"),
      "type/opentelemetryconfiguration.html#log_level",
    );
    for (let i = 0; i < 3; i++) await page.keyboard.press("Delete");
    await page.keyboard.type("debug #");
    await page.keyboard.press("Tab");
    assert.equal(await page.evaluate(() => document.activeElement.closest(".editor")), null);
    await page.locator(".problems[data-verdict=valid]").waitFor();

    await page.locator(".cm-line span", { hasText: "disabled" }).hover();
    assert.match(
      await page.locator(".cm-tooltip .help").textContent(),
      /Turns the SDK off[^]*Open the entry/,
    );
  },
);

visit(
  "keys and values are completed in a file that is half typed",
  base,
  {},
  async (page, open) => {
    await open("playground.html");
    await write(
      page,
      "broken: [\ntracer_provider:\n  processors:\n    - batch:\n        exporter:\n          otlp_http:\n            ",
    );
    for (const [typed, option] of [
      ["enc", "encoding"],
      ["j", "json"],
    ]) {
      await page.keyboard.type(typed);
      await page.locator(".cm-tooltip-autocomplete [aria-selected]", { hasText: option }).click();
    }
    await page.keyboard.type(" # a/b");
    assert.match(await textIn(page), /^ {12}encoding: json # a\/b$/m);
  },
);

visit("Enter after a whole value starts a line", base, {}, async (page, open) => {
  await open("playground.html");
  await write(page, "disabled:");
  await page.keyboard.type(" true");
  await page.keyboard.press("Control+Space");
  await page.locator(".cm-tooltip-autocomplete [aria-selected]", { hasText: "true" }).waitFor();
  // The editor ignores Enter for a moment after its list opens.
  await page.waitForTimeout(150);
  await page.keyboard.press("Enter");
  assert.equal(await textIn(page), "disabled: true\n");
});

visit("edits outlast a reload, and a step away and back", base, {}, async (page, open) => {
  await open(linkTo("shared: 1\n"));
  await settled(page);
  await write(page, "mine: 2\n");
  for (const leave of [
    () => page.evaluate(() => (location.hash = "elsewhere")).then(() => page.goBack()),
    () => page.reload(),
    () => open("index.html").then(() => page.goBack()),
  ]) {
    await leave();
    await settled(page);
    assert.equal(await textIn(page), "mine: 2\n");
  }
  await open("index.html");
  await open(linkTo("other: 3\n"));
  await settled(page);
  assert.equal(await textIn(page), "other: 3\n");
});

visit("the modeline is copied as one line", base, {}, async (page, open) => {
  await open("index.html");
  assert.match(
    await page.locator(".modeline").innerText(),
    /^# yaml-language-server: \$schema=http\S+$/,
  );
});

visit("comments go on and off, and the text is copied", base, CLIPBOARD, async (page, open) => {
  const text = `# mine\n${START}`;
  await open(linkTo(text));
  await settled(page);
  await press(page, "Add comments");
  await told(page, "added");
  assert.match(await textIn(page), /^# mine\n# :: Version/);
  await press(page, "Strip comments");
  await told(page, "gone");
  await press(page, "Copy");
  await told(page, "Copied");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
});

visit("it starts from a sample, or from an example's page", base, {}, async (page, open) => {
  await open("playground.html");
  await settled(page);
  assert.equal(await textIn(page), confdoc(["sample"]).stdout);
  await open("example/getting-started.html");
  await page.getByRole("link", { name: "Try it" }).click();
  await settled(page);
  await press(page, "Strip comments");
  await told(page, "gone");
  assert.equal(
    await textIn(page),
    confdoc(["annotate", "--strip", "examples/getting-started.yaml"]).stdout,
  );
});

visit(
  "a file is made from pasted variables, which it then ignores",
  base,
  {},
  async (page, open) => {
    const set = {
      OTEL_SERVICE_NAME: "checkout",
      OTEL_EXPORTER_OTLP_HEADERS: "key=hush",
      OTEL_ENTITIES: "a",
    };
    await open("playground.html");
    await write(page, START);
    const variables = page.getByLabel("Variables");
    await variables.fill("not a variable");
    await press(page, "Start from these variables");
    await told(page, "Nothing was changed");
    assert.equal(await textIn(page), START);

    await variables.fill(
      Object.entries(set)
        .map((pair) => pair.join("="))
        .join("\n"),
    );
    await press(page, "Start from these variables");
    await told(page, "does what the variables did");
    await settled(page);
    assert.equal(await textIn(page), confdoc(["sample", "--from-env"], { env: set }).stdout);
    assert.match(await page.locator(".notes").innerText(), /^OTEL_ENTITIES has no key[^\n]*$/);
    assert.deepEqual(
      (await listed(page)).map(
        (line) => /warning (OTEL_\w+) is set.*ignored-variable$/.exec(line)?.[1],
      ),
      ["OTEL_SERVICE_NAME", "OTEL_ENTITIES"],
    );
    assert.deepEqual(await violationsOn(page), []);
  },
);

visit("variables are resolved, and stay out of a link", base, CLIPBOARD, async (page, open) => {
  const text = `${START}log_level: \${LEVEL} # größe\n`;
  await open("playground.html");
  await write(page, text);
  await page.getByLabel("Variables").fill("LEVEL=fatal");
  await settled(page);
  assert.equal(await page.locator(".resolved").textContent(), `${START}log_level: fatal\n`);
  assert.equal(page.url(), `${base}playground.html`);
  await press(page, "Share a link");
  await told(page, "link is copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await open("index.html");
  await page.goto(link);
  await settled(page);
  assert.deepEqual(
    [await textIn(page), await page.getByLabel("Variables").inputValue()],
    [text, ""],
  );
  assert.match(link, /#file=[\w-]+$/);
  await open("playground.html#file=cut");
  await told(page, "damaged");
});

const chart = folder({
  "confdoc.yaml": {
    schema: "schema/main.json",
    languages: "sdk_*.yaml",
    defaults: "values.yaml",
    refs: { "https://example.com/tag": "copies/tag.json" },
  },
  "schema/main.json": {
    title: "Chart",
    required: ["image"],
    properties: {
      image: { $ref: "../parts/a b.json" },
      tag: { $ref: "https://example.com/tag" },
      fast: {},
    },
  },
  "parts/a b.json": { type: "string", description: "<img src=x onerror=alert(1)>" },
  "copies/tag.json": { type: "integer" },
  "values.yaml": "image: web\n",
  "sdk_go.yaml": {
    latestSupportedFileFormat: "1.0.0",
    typeSupportStatuses: [
      {
        type: "Chart",
        status: "supported",
        propertyOverrides: [{ property: "fast", status: "ignored" }],
      },
    ],
  },
});
const chartSite = buildSite(chart.path);

const rules = [
  { rule: "self.matches('(?i)^p')", message: "Start with P." },
  { rule: "isURL(self)" },
];
const pipe = { type: "string", "x-kubernetes-validations": rules };
const shop = folder({
  "confdoc.yaml": { schema: "crds" },
  "crds/pump.yaml": definition("Pump", [version("v1", object({ pipe }))]),
});

visit("a definition's rules are run", onDisk(buildSite(shop.path)), {}, async (page, open) => {
  const texts = ["q", "P"].map((name) => resource("Pump", `spec: {pipe: ${name}}`));
  const expected = byCommand(texts, ["--project", shop.path]);
  await open("playground.html");
  for (const [index, text] of texts.entries()) {
    await write(page, text);
    assert.deepEqual(await listed(page), expected[index]);
  }
  assert.match(expected[0].join(), /Start with P.*unchecked/);
});

const umbrella = folder({
  "Chart.yaml": "name: shelf\n",
  "values.yaml": "copies: 1\nfast: yes\n",
  "charts/store/Chart.yaml": "name: store\n",
  "charts/store/values.schema.json": { properties: { port: { type: "integer" } } },
  "charts/disk-1.0.0.tgz": "",
});

visit(
  "a chart without a schema is judged with its subcharts",
  onDisk(buildSite(umbrella.path)),
  {},
  async (page, open) => {
    const text = "fast: no\ncopeis: 2\nstore: {port: high}\ndisk: {size: 1}\n";
    const [expected] = byCommand([text], ["--project", umbrella.path]);
    await open("playground.html");
    await write(page, text);
    assert.deepEqual(await listed(page), expected);
    assert.match(expected.join(), /^2:1 warning.*,3:15 error.*,4:1 warning.*unchecked$/);
  },
);

visit(
  "any project's files, defaults and languages apply, and text stays text",
  onDisk(chartSite),
  {},
  async (page, open) => {
    const texts = ["fast: true\ntag: <img src=x>\n", "image: 1\n"];
    const expected = byCommand(texts, ["--project", chart.path, "--language", "go"]);
    await open("playground.html");
    await settled(page);
    await page.getByLabel("Language").selectOption("go");
    for (const [index, text] of texts.entries()) {
      await write(page, text);
      assert.deepEqual(await listed(page), expected[index]);
    }
    assert.match(expected[0].join(), /unsupported-key.*<img/);
    await page.keyboard.press("Control+Home");
    await page.locator(".panels .help", { hasText: "<img src=x" }).waitFor();
    assert.deepEqual(
      [
        await page.locator("main img:not(.cm-widgetBuffer)").count(),
        await page.getByLabel("Variables").count(),
      ],
      [0, 0],
    );
  },
);

visit(
  "the page answers while a large file is checked, and a hostile one is refused",
  base,
  {},
  async (page, open) => {
    await open(linkTo(`${START}resource:\n  attributes:\n${"    - {name: a}\n".repeat(8000)}`));
    await page.locator(".problems[aria-busy]").waitFor();
    if (page.workers().length === 0) await page.waitForEvent("worker");
    await page.locator(".problems h2", { hasText: "the first 200 of 8000" }).waitFor();
    await write(page, "[".repeat(5000));
    assert.match((await listed(page)).join(), /limit-exceeded/);
    await open(linkTo("#".repeat(5 * 2 ** 20)));
    await told(page, "damaged");
  },
);

for (const [title, options] of [
  ["a phone in the light", PHONE],
  ["a desk in the dark", { colorScheme: "dark" }],
]) {
  visit(
    `a long comment wraps under its own text on ${title}`,
    base,
    options,
    async (page, open) => {
      const text = `${START}resource:\n  # :: ${"word ".repeat(60)}${"x".repeat(200)}\n  attributes:\n`;
      await open(linkTo(text));
      await settled(page);
      const rows = await page.locator(".cm-line .tok-comment").evaluate((comment) => {
        const range = new Range();
        range.selectNodeContents(comment);
        range.setStart(comment.firstChild, "# :: ".length);
        return [...range.getClientRects()].map(({ left, right }) => ({ left, right }));
      });
      const { x, width } = await page.locator(".cm-editor").boundingBox();
      assert.ok(rows.length > 1);
      assert.deepEqual(
        rows.filter(({ left, right }) => Math.abs(left - rows[0].left) > 1 || right > x + width),
        [],
      );
      assert.equal(await textIn(page), text);
    },
  );

  visit(`axe finds nothing on ${title}`, base, options, async (page, open) => {
    await open(linkTo(`${START}# mine\nlog_level: "warning"\nlog_levl: &a 1\n`));
    await page.locator(".problems li").first().waitFor();
    await page.getByText("Resolved configuration").click();
    assert.deepEqual([await overflowOf(page), await violationsOn(page)], [0, []]);
  });
}

visit(
  "without JavaScript it says what it needs",
  base,
  { javaScriptEnabled: false },
  async (page, open) => {
    await open("playground.html");
    assert.match(await page.locator("main").innerText(), /needs JavaScript/);
    assert.equal(await page.locator("main button:visible").count(), 0);
  },
);

test("no other page loads it, and a setting leaves it out", () => {
  const loading = [...filesIn(site)].filter(
    ([name, text]) => name.endsWith(".html") && text.includes("assets/playground"),
  );
  assert.deepEqual(
    loading.map(([name]) => name),
    ["playground.html"],
  );
  chart.edit("confdoc.yaml", "{", '{"playground": false,');
  chart.run(["site", "--out", chartSite]);
  chart.edit("confdoc.yaml", '"playground": false,', "");
  assert.deepEqual(
    [...filesIn(chartSite)]
      .filter(([name, text]) => /playground[.-]/.test(name + text))
      .map(([name]) => name),
    [],
  );
});

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { folder, ROOT } from "./harness/command.js";

const text =
  '# yaml-language-server: $schema=otel.json\nfile_format: "0.3"\ninstrumentation: {}\ndisabled: true\n';
const files = folder({ "a.yaml": text });
copyFileSync(join(ROOT, "dist/opentelemetry.schema.json"), files.at("otel.json"));

test("yaml-language-server shows a description from the package's compiled schema", async (t) => {
  const server = spawn(process.execPath, [
    join(ROOT, "node_modules/yaml-language-server/bin/yaml-language-server"),
    "--stdio",
  ]);
  const connection = createMessageConnection(server.stdout, server.stdin);
  t.after(() => {
    connection.dispose();
    server.kill();
  });
  // Its catalogues of schemas are on the network.
  const settings = { schemaStore: { enable: false }, kubernetesCRDStore: { enable: false } };
  connection.onRequest("workspace/configuration", ({ items }) =>
    items.map(({ section }) => (section === "yaml" ? settings : {})),
  );
  connection.onRequest(() => null);
  connection.listen();
  const uri = pathToFileURL(files.at("a.yaml")).href;
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { workspace: { configuration: true } },
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "yaml", version: 1, text },
  });
  const { contents } = await connection.sendRequest("textDocument/hover", {
    textDocument: { uri },
    position: { line: 3, character: 2 },
  });
  assert.match(contents.value, /Turns the SDK off for every signal/);
});

test("a modeline that names it loses no check, even where its texts are another release's", () => {
  const older = folder({
    "a.yaml": text,
    "otel.json": files.read("otel.json").replace("Turns the SDK off", "Stops it"),
  });
  const { diagnostics } = older.run(["validate", "a.yaml", "--format", "json"]);
  assert.deepEqual(
    diagnostics.map(({ code }) => code),
    ["version-mismatch", "removed-key"],
  );
});

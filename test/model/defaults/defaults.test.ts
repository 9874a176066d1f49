import assert from "node:assert/strict";
import { test } from "node:test";
import { readDefaults } from "../../../scripts/model/defaults/defaults.js";
import { sourceOf } from "../../../scripts/syntax/text/source.js";
import { parseYaml } from "../../../scripts/syntax/yaml/parse.js";

test("of two `# --` comments above a key, the last counts", () => {
  const text = "# -- (int) Old.\n# @default -- 1\n# old: 1\n# -- The port\n# to use.\nport: 80\n";
  const { keys } = readDefaults(parseYaml(sourceOf("values.yaml", text)));
  const { description, type, defaultText } = keys.get(".port");
  assert.deepEqual([description, type, defaultText], ["The port\nto use.", undefined, undefined]);
});

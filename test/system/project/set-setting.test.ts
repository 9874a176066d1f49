import assert from "node:assert/strict";
import { test } from "node:test";
import { withSetting } from "../../../scripts/system/project/set-setting.js";
import { sourceOf } from "../../../scripts/syntax/text/source.js";

for (const [before, after] of [
  ["", "style: marked\n"],
  ["# Mine.", "# Mine.\nstyle: marked\n"],
  ["---\n", "---\nstyle: marked\n"],
  ["title: A # Mine.", "title: A # Mine.\nstyle: marked\n"],
  ["  title: A\r\n", "  title: A\r\n  style: marked\r\n"],
  ["---\ntitle: A\n...\n# End.\n", "---\ntitle: A\nstyle: marked\n...\n# End.\n"],
  ["style: # Later.\ntitle: A\n", "style: marked # Later.\ntitle: A\n"],
  ["style: ~\n", "style: marked\n"],
  ["{}", '{"style": "marked"}'],
  ['{ "title": "A" }\n', '{ "title": "A", "style": "marked" }\n'],
]) {
  test(`adds a setting to ${JSON.stringify(before)}`, () => {
    assert.equal(withSetting(sourceOf("f", before), "style", "marked"), after);
  });
}

test("refuses where the other settings would change", () => {
  assert.throws(
    () => withSetting(sourceOf("f", "title: |+\n  A\n  "), "style", "marked"),
    /by hand/,
  );
});

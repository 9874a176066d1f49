import assert from "node:assert/strict";
import { posix, win32 } from "node:path";
import { test } from "node:test";
import { shellWord } from "../../../scripts/commands/remedy.js";
import { isWithin } from "../../../scripts/system/files/paths.js";

for (const [system, folder, path, expected] of [
  [posix, "/repo", "/repo", true],
  [posix, "/repo", "/repo/..a", true],
  [posix, "/repo", "/repository", false],
  [win32, "C:\\repo", "c:\\REPO\\a", true],
  [win32, "C:\\repo", "D:\\repo\\a", false],
  [win32, "C:\\repo", "\\\\host\\share\\a", false],
]) {
  test(`${path} is ${expected ? "within" : "outside"} ${folder}`, () => {
    assert.equal(isWithin(folder, path, system), expected);
  });
}

for (const [text, platform, expected] of [
  ["a/b.json", "win32", "a/b.json"],
  ["C:\\a $b", "win32", "'C:\\a $b'"],
  ["it's", "linux", '"it\'s"'],
  ["it’s", "win32", '"it’s"'],
  ["a\\it's", "win32", "'a\\it''s'"],
  ["$it's", "linux", "'$it'\\''s'"],
]) {
  test(`a remedy spells ${text} for ${platform}`, () => {
    assert.equal(shellWord(text, platform), expected);
  });
}

import assert from "node:assert/strict";
import { test } from "node:test";
import { nearMisses } from "../../scripts/diagnostics/near-misses.js";

const pairs = (text) => text.split(/,\s*/).map((pair) => pair.split(" "));
const isSlip = ([typed, meant]) => nearMisses(typed, [meant]).length > 0;

test("slips are found", () => {
  const slips =
    pairs(`varaibles variables, exportr exporter, runs_on runs-on, maxSize max_size, nane name,
    rn run, timout_ms timeout_ms, enviroment environment, prometheus prometheus/development, step steps`);
  assert.deepEqual(
    slips.filter((pair) => !isSlip(pair)),
    [],
  );
});

test("other words are not", () => {
  const others = pairs(`escape scope, description og_description, post port, node mode, ipv4 ipv6,
    min_interval max_interval, include exclude, encoding decoding, x-name name, hostpath hostname`);
  assert.deepEqual(others.filter(isSlip), []);
});

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, type Metafile } from "esbuild";
import { NOTICE } from "../../publish/site/shared/notice.js";
import { onlyParserOfJsYaml, withoutQuickReader } from "./js-yaml.js";
import { licencesOf } from "./licences.js";
import { loadingEngineWith, RULE_ENGINE, withoutRe2 } from "./rule-engine.js";

const ASSETS: Record<string, { readonly entry: string; readonly asText?: string }> = {
  "site.js": { entry: "publish/site/browser/main.ts" },
  "site.css": { entry: "publish/site/styles/site.css" },
  "search-engine.js": { entry: "publish/site/browser/search.ts" },
  "playground.js": { entry: "publish/site/browser/playground/main.ts" },
  "playground.css": { entry: "publish/site/styles/playground.css" },
  // A page on file:// can neither fetch a worker's script nor start one from a file.
  "playground-core.js": { entry: "playground/worker.ts", asText: "confdocCore" },
  "playground-chart.js": { entry: "playground/chart-worker.ts", asText: "confdocCore" },
  "playground-kinds.js": { entry: "playground/kinds-worker.ts", asText: "confdocCore" },
  "playground-rules.js": { entry: RULE_ENGINE, asText: "confdocRules" },
};

/** The page puts this script before the worker's, which calls the function when it reaches a rule. */
const LAZY_ENGINE = {
  globalName: "engine",
  banner: { js: "function confdocRules(){" },
  footer: { js: "confdocRules=()=>engine;return engine}" },
};

/** An expression for a script's text. It takes that from a function, which needs no escapes. */
const asString = (code: string): string => `String(()=>{${code}}).slice(5,-1)`;

/** The files that `confdoc site` copies into a site. */
export async function bundleSiteAssets(): Promise<Metafile[]> {
  mkdirSync("dist/site", { recursive: true });
  const icon = readFileSync("scripts/publish/site/icon.svg", "utf8");
  writeFileSync("dist/site/icon.svg", `<!-- ${NOTICE} -->\n${icon}`);
  const bundles = Object.entries(ASSETS).map(async ([name, { entry, asText }]) => {
    const { metafile, warnings, outputFiles } = await build({
      entryPoints: [`scripts/${entry}`],
      bundle: true,
      // A page on file:// cannot load a module.
      format: "iife",
      target: ["chrome123", "firefox125", "safari17.5"],
      minify: true,
      metafile: true,
      write: false,
      plugins: [
        loadingEngineWith("confdocRules()"),
        withoutRe2,
        name === "playground-kinds.js" ? onlyParserOfJsYaml : withoutQuickReader,
      ],
      ...(entry === RULE_ENGINE && LAZY_ENGINE),
    });
    // esbuild only warns of malformed CSS and of a misspelt property.
    if (warnings.length > 0) throw new Error("The site's assets have the faults shown above.");
    const code = outputFiles[0]?.text ?? "";
    // Whoever publishes a site passes these packages on, so their licences go along.
    const licences = licencesOf([metafile]).replaceAll("*/", "* /");
    const head = `/* ${NOTICE} */\n${licences && `/* This file includes:\n\n${licences}*/\n`}`;
    writeFileSync(
      `dist/site/${name}`,
      head + (asText ? `window.${asText} = ${asString(code)};\n` : code),
    );
    return metafile;
  });
  return Promise.all(bundles);
}

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { attempt, unlessRefused } from "../../../diagnostics/refusal.js";
import { annotate } from "../../../stages/annotate/annotate.js";
import type { CommentOptions } from "../../../stages/annotate/options.js";
import { sample } from "../../../stages/sample/sample.js";
import { readEnvFile } from "../../../stages/validate/env-file.js";
import { printDocuments } from "../../../stages/validate/print.js";
import { validate, type ValidateOptions } from "../../../stages/validate/validate.js";
import { MAX_FILE_BYTES, tooLarge } from "../../../syntax/text/limits.js";
import { sourceOf } from "../../../syntax/text/source.js";
import { parseYaml, type ParsedYaml } from "../../../syntax/yaml/parse.js";
import { dataOf, readYaml } from "../../../syntax/yaml/read.js";
import { slugsFor } from "../../reference/anchors.js";
import { completionsAt, helpAt } from "./assistance.js";
import type { Rewritten, Service } from "./protocol.js";
import {
  languagesOfSnapshot,
  modelOfSnapshot,
  type Ecosystems,
  type ProjectSnapshot,
} from "./snapshot.js";

const FILE = "config.yaml";
const MOST_LISTED = 200;

/** The same stages that the command runs, on a text in an editor. */
export function serviceFor(snapshot: ProjectSnapshot, ecosystems: Ecosystems): Service {
  const model = modelOfSnapshot(snapshot, ecosystems);
  const languages = languagesOfSnapshot(snapshot);
  const slugs = slugsFor(model, snapshot.title);
  const options = (text: string): ValidateOptions => ({
    ...snapshot.validation,
    env: snapshot.substitution ? {} : undefined,
    defaults:
      model.defaults?.source.text.replaceAll("\r\n", "\n") === text ? undefined : model.defaults,
  });

  let last: ParsedYaml | undefined;
  function parse(text: string): ParsedYaml {
    if (new Blob([text]).size > MAX_FILE_BYTES) throw tooLarge(FILE);
    return last?.source.text === text ? last : (last = parseYaml(sourceOf(FILE, text)));
  }

  function commented(text: string, comments: CommentOptions, strip: boolean): Rewritten {
    return annotate(parse(text), model, {
      ...comments,
      strip,
      version: snapshot.validation.version,
    });
  }

  /** Also removes an example's plain comments, if annotating again would restore each exactly. */
  function stripped(text: string): Rewritten {
    for (const comments of snapshot.plainComments) {
      const bare = commented(text, comments, true);
      if (bare.text !== text && commented(bare.text, comments, false).text === text) return bare;
    }
    return commented(text, snapshot.comments, true);
  }

  function rewritten(text: string, job: () => Rewritten): Rewritten {
    const refusals: Diagnostic[] = [];
    const result = attempt(job, (refusal) => refusals.push(refusal));
    return { text: result?.text ?? text, diagnostics: result?.diagnostics ?? refusals };
  }

  return {
    check(text, variables, language) {
      const faults: Diagnostic[] = [];
      const env = snapshot.substitution
        ? (attempt(
            () => readEnvFile(sourceOf("variables", variables)),
            (fault) => faults.push(fault),
          ) ?? {})
        : undefined;
      const [ofVariables] = faults.splice(0);
      const result = attempt(
        () =>
          validate(parse(text), model, {
            ...options(text),
            env,
            language: languages.get(language),
          }),
        (refusal) => faults.push(refusal),
      );
      const { verdict = "invalid", diagnostics = faults, documents = [] } = result ?? {};
      const resolved =
        env && verdict !== "invalid"
          ? unlessRefused(() => printDocuments(documents, "yaml"))
          : undefined;
      return {
        verdict,
        diagnostics: diagnostics.slice(0, MOST_LISTED),
        total: diagnostics.length,
        ofVariables,
        resolved,
      };
    },
    comment: (text, strip) =>
      rewritten(text, () => (strip ? stripped(text) : commented(text, snapshot.comments, false))),
    sample(examples) {
      const known = examples.flatMap(
        (text) => unlessRefused(() => dataOf(readYaml(sourceOf(FILE, text)))) ?? [],
      );
      return rewritten("", () =>
        sample(model, [], {
          comments: snapshot.comments,
          validation: options(""),
          examples: known,
        }),
      );
    },
    fromVariables: (text) =>
      rewritten("", () =>
        sample(model, [], {
          comments: snapshot.comments,
          validation: options(""),
          examples: [],
          variables: { env: readEnvFile(sourceOf("variables", text)) },
        }),
      ),
    help: (text, offset, exact) => helpAt(model, slugs, text, () => parse(text), offset, exact),
    complete: (text, offset) => completionsAt(model, text, offset),
  };
}

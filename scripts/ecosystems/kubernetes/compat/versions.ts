import type { Change } from "../../../stages/compat/judge/change.js";
import { change } from "../../../stages/compat/pair/difference.js";
import type { Part } from "../../../stages/compat/parts.js";
import { both, inBoth, mapSides, type Sides } from "../../../stages/compat/sides.js";
import { jsonText } from "../../../syntax/text/exact-json.js";
import { isWithinPath, TOP } from "../../../syntax/text/path.js";
import { isObject } from "../../../syntax/yaml/data.js";
import { apiVersionOf } from "../definitions.js";
import { valueAt } from "../kubernetes.js";
import { acceptedBy, rawOf, type ServedVersion } from "./accepted.js";
import { withReaderOfDefault } from "./defaults.js";
import { diffExtensions } from "./extensions.js";

const dropsStatus = ({ version }: ServedVersion): boolean =>
  isObject(valueAt(version.subresources, "status"));

/** Most versions are, and then no model of them needs to be built. */
export function isUnchanged(served: Sides<ServedVersion>): boolean {
  const [was, is] = both(served, (each) =>
    jsonText([each.version.schema ?? null, each.definition.prunes, dropsStatus(each)]),
  );
  return was === is && !is.includes('"$ref"');
}

/** One served version of a kind, before and after. `name` is as in `Lamp v1`. */
export function versionPart(name: string, served: Sides<ServedVersion>): Part {
  const models = mapSides(served, acceptedBy);
  const roots = mapSides(models, ({ schema }) => schema);
  const { definition, version } = served.before;
  const isPruningSwitched = definition.prunes !== served.after.definition.prunes;

  function review(inSchema: readonly Change[]): Change[] {
    const reworded = inSchema.flatMap((each) => {
      const sentence = pruningSentence(each);
      if (!sentence) return withReaderOfDefault(each, roots.after);
      // `preserveUnknownFields` is one change, though it reaches every mapping.
      return isPruningSwitched && each.path !== TOP
        ? []
        : { ...each, difference: { ...each.difference, sentence } };
    });
    const all = [...reworded, ...diffExtensions(roots)];
    if (dropsStatus(served.before) && !dropsStatus(served.after)) {
      const difference = change("status-subresource-removed", {});
      all.push({
        difference,
        exempt: false,
        subject: name,
        path: ".status",
        location: roots.after,
      });
    }
    return all.map((each) => ({
      ...each,
      part: name,
      subject: each.path ?? each.subject,
      breaksNoFile:
        isOfHarmlessFormat(each) || (inBoth(served, dropsStatus) && isOnlyInStatus(each)),
    }));
  }

  const apiVersion = apiVersionOf(definition, version) ?? `example.com/${version.name ?? "v1"}`;
  const head = { apiVersion, kind: definition.kind ?? "Example" };
  return {
    models,
    review,
    completeFile: ({ metadata, ...rest }) => ({
      ...head,
      metadata: { name: "example", ...(isObject(metadata) && metadata) },
      ...rest,
      ...head,
    }),
  };
}

/** In place of the words for an `additionalProperties` that nobody wrote. */
function pruningSentence({ difference: { kind, before, after } }: Change): string | undefined {
  if ([before, after].some((each) => each && "additionalProperties" in rawOf(each))) return;
  if (kind === "others-closed") return "Unknown fields are no longer preserved";
  return kind === "others-opened" ? "Unknown fields are now preserved" : undefined;
}

/** A cluster ignores the new format, reads it as the old one, or asks as much of any integer. */
function isOfHarmlessFormat({ difference: { at, before, after } }: Change): boolean {
  if (at?.[0] !== "format" || !after) return false;
  const [was, is] = [before, after].map((each) => each?.checks.format?.replaceAll("-", ""));
  return was === is || (after.format ? after.format.example === undefined : is === "int64");
}

/** The server drops a file's `status` unread. It only looks for unknown fields there. */
function isOnlyInStatus({ path = TOP, difference: { kind } }: Change): boolean {
  if (path === ".status" && kind.startsWith("required-")) return false;
  return isWithinPath(".status", path) && !/^(property-removed|others-|default-|type-)/.test(kind);
}

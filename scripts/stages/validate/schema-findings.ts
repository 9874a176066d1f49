import type { Code } from "../../diagnostics/diagnostic.js";
import { didYouMean, longerNames, nearMisses } from "../../diagnostics/near-misses.js";
import { quote } from "../../diagnostics/phrases.js";
import { enumValuesOf } from "../../model/enum-values.js";
import { schemaInWords } from "../../model/wording/requirements.js";
import type { Mistake } from "../../schema/evaluate/mistake.js";
import { parentOf, pointerTo } from "../../schema/read/pointer.js";
import { grouped } from "../../syntax/text/grouped.js";
import { extend } from "../../syntax/text/path.js";
import { isNull } from "../../syntax/yaml/data.js";
import type { Finding } from "../../diagnostics/finding.js";
import {
  intendedKey,
  intendedParent,
  missingKey,
  tooManyKeys,
  unknownKey,
} from "./key-messages.js";
import { child, subjectAt, valueOffset, type Subject } from "./subject.js";
import { takenTogether } from "./taken-together.js";
import { wrongType, wrongValue } from "./value-messages.js";

/** One finding for each thing that an author has to change, however many keywords it breaks. */
export function schemaFindings(top: Subject, all: readonly Mistake[]): Finding[] {
  const mistakes = withoutConsequences(all);
  const byPointer = grouped(mistakes.map((mistake) => [mistake.pointer, mistake] as const));
  const groups = [...byPointer].map(([pointer, group]) => ({
    pointer,
    subject: subjectAt(top, pointer),
    group,
  }));

  // A key that slipped out from under its parent leaves that parent empty or short of the key,
  // and its own value is then judged by the wrong schema.
  const homes = new Set<string>();
  const strays = new Set<string>();
  for (const { pointer, subject, group } of groups) {
    for (const key of strayKeys(subject, group)) {
      const home = intendedParent(subject, key);
      if (home === undefined) continue;
      homes.add(pointerTo(pointer, home)).add(pointerTo(pointerTo(pointer, home), key));
      strays.add(pointerTo(pointer, key));
    }
  }
  const isUnderStray = (pointer: string): boolean =>
    pointer !== "" && (strays.has(pointer) || isUnderStray(parentOf(pointer)));

  return groups.flatMap(({ pointer, subject, group }) => {
    if (isUnderStray(pointer) || (isNull(subject.data) && homes.has(pointer))) return [];
    const isExplained = (m: Mistake): boolean =>
      m.kind === "missing" && m.keyGroups.flat().some((key) => homes.has(pointerTo(pointer, key)));
    const unexplained = group.filter((m) => !isExplained(m));
    return findingsAt(subject, takenTogether(subject, unexplained));
  });
}

/** Drops the mistakes under `then` or `else` if a key that the `if` tests is itself missing or wrong. */
function withoutConsequences(mistakes: readonly Mistake[]): Mistake[] {
  const wrong = new Set(
    mistakes
      .filter(({ dependsOn }) => !dependsOn)
      .flatMap((m) =>
        m.kind === "missing"
          ? m.keyGroups.flat().map((key) => pointerTo(m.pointer, key))
          : m.pointer,
      ),
  );
  return mistakes.filter(({ dependsOn }) => !dependsOn?.some((pointer) => wrong.has(pointer)));
}

function keysOf({ data }: Subject): string[] {
  return data.kind === "mapping" ? [...data.entries.keys()] : [];
}

/** The keys that the mapping refuses, or that overfill it and belong under another. */
function strayKeys(subject: Subject, group: readonly Mistake[]): string[] {
  const refused = group.flatMap((m) => (m.kind === "unknown" ? [m.key] : []));
  if (!group.some(({ kind }) => kind === "too-many")) return refused;
  const isStray = (key: string): boolean =>
    !subject.shape.properties.has(key) && intendedParent(subject, key) !== undefined;
  return [...new Set([...refused, ...keysOf(subject).filter(isStray)])];
}

function findingsAt(subject: Subject, group: readonly Mistake[]): Finding[] {
  const error = (code: Code, message: string, offset: number, path = subject.path): Finding => {
    return { code, severity: "error", message, offset, path };
  };
  const atKey = (code: Code, message: string, key: string): Finding =>
    error(code, message, child(subject, key)?.offset ?? subject.offset, extend(subject.path, key));

  if (group.some(({ kind }) => kind === "forbidden")) {
    return [error("unknown-key", `${subject.name} is not allowed here.`, subject.offset)];
  }
  const type = group.find((m) => m.kind === "type");
  const values = group.filter((m) => m.kind === "value");
  const ofEnum = values.find((m) => m.values.length > 0);
  if (type && !ofEnum) {
    const { parent, key } = subject;
    const home =
      parent && key !== undefined && !parent.shape.properties.has(key)
        ? intendedParent(parent, key)
        : undefined;
    const hint = home === undefined ? undefined : ` Indent it under ${quote(home)}.`;
    return [error("wrong-type", wrongType(subject, type, hint), valueOffset(subject))];
  }
  const isSingle = subject.data.kind === "scalar" || ofEnum;
  const findings = (isSingle ? [ofEnum ?? values[0]].filter((m) => !!m) : values).map((m) =>
    error("invalid-value", wrongValue(subject, m), valueOffset(subject)),
  );

  const strays = strayKeys(subject, group);
  for (const key of new Set(strays)) {
    const rivals = group.flatMap((m) =>
      m.kind === "unknown" && m.key === key ? (m.rivals ?? []) : [],
    );
    findings.push({
      ...atKey("unknown-key", unknownKey(subject, key, rivals), key),
      gist: `unknown ${key}`,
    });
  }

  const keys = keysOf(subject);
  const foreign = keys.filter((key) => !subject.shape.properties.has(key));
  const intended = new Set(
    strays.flatMap(
      (key) => intendedKey(subject, key) ?? longerNames(key, subject.shape.properties.keys()),
    ),
  );
  for (const mistake of group) {
    if (mistake.kind === "bad-key") {
      const names = enumValuesOf(mistake.propertyNames).map(({ name }) => name);
      const hint = didYouMean(mistake.key, names);
      const message = `The key ${quote(mistake.key)} is not allowed: a key here must be ${schemaInWords(mistake.propertyNames)}.${hint}`;
      findings.push(atKey("unknown-key", message, mistake.key));
    } else if (mistake.kind === "too-many" && keys.length - strays.length > mistake.limit) {
      const message = tooManyKeys(subject, mistake.limit, keys);
      findings.push(atKey("invalid-value", message, keys[mistake.limit] ?? ""));
    } else if (mistake.kind === "missing") {
      const wanted = mistake.keyGroups.flat();
      if (wanted.some((key) => intended.has(key))) continue;
      const needed = wanted.find((key) => nearMisses(key, foreign).length > 0) ?? wanted[0] ?? "";
      const [typo] = nearMisses(needed, foreign);
      const keyGroups = typo === undefined ? mistake.keyGroups : [[needed]];
      const message = missingKey(subject, keyGroups, mistake.because);
      findings.push(
        typo === undefined
          ? error("missing-key", message, subject.offset, extend(subject.path, needed))
          : atKey("missing-key", `${message} Did you mean that for ${quote(typo)}?`, typo),
      );
    }
  }
  return findings;
}

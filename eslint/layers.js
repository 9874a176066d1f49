import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";

const ROOT = join(import.meta.dirname, "../scripts");

const targetOf = (file, specifier) => join(dirname(file), specifier.replace(/\.js$/, ".ts"));
const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const text = file.endsWith(".ts") && existsSync(file) ? readFileSync(file, "utf8") : "";
    const own = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName[0] === ".");
    imports.set(
      file,
      own.map(({ fileName }) => targetOf(file, fileName)),
    );
  }
  return imports.get(file);
}

/** The shortest chain of imports from one file to another, if there is any. */
function chain(from, to) {
  const ways = new Map([[from, [from]]]);
  for (const [file, way] of ways) {
    if (file === to) return way;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

/** Where two paths part: the folder that holds both, and what each goes into from there. */
function parting(from, to) {
  const [here, there] = [from, to].map((file) => relative(ROOT, file).split(sep));
  const at = here.findIndex((step, index) => step !== there[index]);
  return [here.slice(0, at).join("/"), here[at], there[at]];
}

/** Its option has, for a folder, its subfolders in rows. Each imports only from the rows above it. */
export const layers = {
  meta: { schema: [{ type: "object" }] },
  create(context) {
    const { filename, options } = context;
    const check = ({ source }) => {
      if (typeof source?.value !== "string" || source.value[0] !== ".") return;
      const target = targetOf(filename, source.value);
      const [folder, from, to] = parting(filename, target);
      const rowOf = (name) => options[0][folder]?.findIndex((row) => row.includes(name)) ?? -1;
      const circle = chain(target, filename)?.map((file) => relative(ROOT, file));
      const report = (message) => context.report({ node: source, message });
      if (circle) report(`An import circle: ${[...circle, circle[0]].join(" -> ")}.`);
      else if (from.endsWith(".ts") && rowOf(from) < 0) return;
      else if (rowOf(from) < 0) report(`Give ${from} its row in the layers of "${folder}".`);
      else if (rowOf(to) >= rowOf(from))
        report(`Imports point back, and ${to} is not before ${from}.`);
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

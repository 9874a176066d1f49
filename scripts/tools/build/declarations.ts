import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

/** Writes the declarations of the library's entry and of what they import, and no others. */
export function writeDeclarations(): void {
  const modules = new Set(["index.js"]);
  for (const module of modules) {
    const fileName = join("scripts", module.replace(/\.js$/, ".ts"));
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(
      readFileSync(fileName, "utf8"),
      {
        fileName,
        compilerOptions: { stripInternal: true },
        reportDiagnostics: true,
      },
    );
    const [fault] = diagnostics;
    if (fault)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
    const target = join("dist/types", module.replace(/\.js$/, ".d.ts"));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const imported of ts.preProcessFile(outputText).importedFiles) {
      modules.add(join(dirname(module), imported.fileName));
    }
  }
}

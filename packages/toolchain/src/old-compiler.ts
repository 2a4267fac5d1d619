import type { DiagnosticWithLocation as Diagnostic } from "typescript";
import { projectCompiler, type TypeScript } from "./compiler.ts";
import { isAtLeast, load, type Tool } from "./installed.ts";
import { lacksOption } from "./dialects.ts";

/** The first version that parses all that a fix can write. `satisfies` is the newest of that. */
const PARSES_FIXES = "4.9";

/** The project's TypeScript, if it is older than the rules need. It must still build what we write. */
export function oldCompiler(): Tool | undefined {
  const theirs = projectCompiler();
  return theirs && !isAtLeast(theirs, "5.5") ? theirs : undefined;
}

/** Whether the project's TypeScript would reject a compiler option that ours takes. */
export function isOptionTooNew(name: string): boolean {
  const old = oldCompiler();
  return old !== undefined && lacksOption(old, name);
}

/** The syntax errors that the project's TypeScript finds, where it is too old for some fixes. */
export function oldSyntaxErrors(
  path: string,
  textOf: () => string,
): readonly { code: number; start: number; length: number; messageText: string }[] {
  const old = oldCompiler();
  if (!old || isAtLeast(old, PARSES_FIXES) || /\/node_modules\/|\.json$/.test(path)) return [];
  const ts = load(old) as TypeScript;
  const file = ts.createSourceFile(path, textOf(), ts.ScriptTarget.Latest);
  // No public function gives these without building a program.
  const { parseDiagnostics = [] } = file as { parseDiagnostics?: Diagnostic[] };
  return parseDiagnostics.map(({ code, start, length, messageText }) => ({
    code,
    start,
    length,
    messageText: `TypeScript ${old.version} cannot parse this: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
  }));
}

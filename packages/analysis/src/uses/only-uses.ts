import ts from "typescript";
import { contains, hasExportKeyword, walk } from "../syntax/index.ts";
import { bindingAt } from "../types/index.ts";
import { usesInFile } from "./uses-in-file.ts";

/** Whether removing some code would leave an import, or a declaration of its file, with no use. */
export function holdsOnlyUse(checker: ts.TypeChecker, code: ts.Node): boolean {
  let found = false;
  walk(code, (node) => {
    if (found || !ts.isIdentifier(node)) return;
    const home = bindingAt(checker, node)?.declarations?.[0];
    if (home?.getSourceFile() !== code.getSourceFile() || contains(code, home)) return;
    if (hasExportKeyword(home) || ts.isTypeElement(home)) return;
    found = usesInFile(checker, node).every((use) => contains(code, use) || contains(home, use));
  });
  return found;
}

import ts from "typescript";
import { routeTo } from "../../../project/index.ts";
import { PUBLIC_VARIABLES } from "../../../words/index.ts";
import type { EnvRead } from "./env-reads.ts";

/** Whether a read may end up in a browser's bundle. */
export function mayRunInBrowser(program: ts.Program, { node, name = "" }: EnvRead): boolean {
  const file = node.getSourceFile();
  if (isServerOnly(program, file)) return false;
  return (
    PUBLIC_VARIABLES.test(name) ||
    hasDirective(file, "use client") ||
    /(?:\.|instrumentation-)client\.tsx?$/.test(file.fileName)
  );
}

/** Whether a config module is one that a browser's code can import, as its public variables show. */
export function servesBrowser(program: ts.Program, module: ts.SourceFile): boolean {
  const words = module.text.match(/\w+/g) ?? [];
  return !isServerOnly(program, module) && words.some((word) => PUBLIC_VARIABLES.test(word));
}

function isServerOnly(program: ts.Program, file: ts.SourceFile): boolean {
  return (
    hasDirective(file, "use server") ||
    /(?:^|[/.])server[/.]/.test(routeTo(program, file)) ||
    file.statements
      .filter(ts.isImportDeclaration)
      .some(({ moduleSpecifier }) =>
        /^["'](?:server-only["']|node:)/.test(moduleSpecifier.getText()),
      )
  );
}

function hasDirective({ statements: [first] }: ts.SourceFile, text: string): boolean {
  const directive = first && ts.isExpressionStatement(first) && first.expression;
  return !!directive && ts.isStringLiteral(directive) && directive.text === text;
}

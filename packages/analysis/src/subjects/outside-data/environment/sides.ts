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

/** Whether a browser's code cannot import the file. */
export function isServerOnly(program: ts.Program, file: ts.SourceFile): boolean {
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

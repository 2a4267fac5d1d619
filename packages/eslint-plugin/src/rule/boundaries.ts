import { posix } from "node:path";
import ts from "typescript";
import type { Subject } from "./create-rule.ts";

/** Whether a fix may make one file import another. */
export type MayImport = (file: ts.SourceFile, target: ts.SourceFile) => boolean;

/** Whether eslint-plugin-boundaries is set up. */
export function hasBoundaries(settings: Subject["settings"]): boolean {
  return Object.keys(settings).some((key) => key.startsWith("boundaries/"));
}

/**
 * eslint-plugin-boundaries shows its elements in the shared settings, but not its policies. Where
 * it is set up, only a neighbour and a module that the file imports already are sure to be allowed.
 */
export function importPolicy({ checker, settings }: Subject): MayImport {
  if (!hasBoundaries(settings)) return () => true;
  return (file, target) =>
    posix.dirname(file.fileName) === posix.dirname(target.fileName) ||
    file.statements
      .filter(ts.isImportDeclaration)
      .some(
        ({ moduleSpecifier }) =>
          checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration === target,
      );
}

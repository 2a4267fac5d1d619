import { isWithin, tsPath } from "@typerung/analysis/base";
import ts from "typescript";
import type { Subject } from "./subject.ts";

/** Whether a fix may make one file import another. */
export type MayImport = (file: ts.SourceFile, target: ts.SourceFile) => boolean;

/** Whether eslint-plugin-boundaries is set up. */
export function hasBoundaries(settings: Subject["settings"]): boolean {
  return Object.keys(settings).some((key) => key.startsWith("boundaries/"));
}

/**
 * A module that the file imports already is sure to be allowed. Any other must be the project's
 * own, since another package has its ways in. eslint-plugin-boundaries shows its elements in the
 * shared settings, but not its policies, so where it is set up the module must be a neighbour.
 */
export function importPolicy({ program, checker, settings }: Subject): MayImport {
  const config = program.getCompilerOptions()["configFilePath"];
  const isNear = (file: ts.SourceFile, { fileName }: ts.SourceFile): boolean =>
    hasBoundaries(settings)
      ? tsPath.dirname(file.fileName) === tsPath.dirname(fileName)
      : typeof config !== "string" ||
        isWithin(tsPath.dirname(config), fileName) ||
        program.getRootFileNames().includes(fileName);
  return (file, target) =>
    isNear(file, target) ||
    file.statements
      .filter(ts.isImportDeclaration)
      .some(
        ({ moduleSpecifier }) =>
          checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration === target,
      );
}

import type ts from "typescript";
import { cachedPer, cachedWithin } from "../base/index.ts";
import { projectFiles } from "../project/index.ts";
import { contains, isModuleLink, type Name, namesInAll } from "../syntax/index.ts";

/** Where references are sought: in the whole project, or only in code that was edited since the last one. */
export interface Search {
  readonly program: ts.Program;
  readonly regions?: readonly ts.Node[];
}

export const wholeProject = cachedPer((program: ts.Program): Search => ({ program }));

export const partOfProject = cachedWithin(
  (program: ts.Program, regions: readonly ts.Node[]): Search => ({ program, regions }),
);

export function isSearched({ regions }: Search, node: ts.Node): boolean {
  return !regions || regions.some((region) => contains(region, node));
}

/** Every name in the project that reads `text`. */
export const spelledInProject = cachedWithin((program: ts.Program, text: string): readonly Name[] =>
  namesInAll(projectFiles(program), text),
);

/** The names that read `text`. Imports and exports count wherever they are, since they can rename. */
export function spelledIn(search: Search, text: string): readonly Name[] {
  const names = spelledInProject(search.program, text);
  return search.regions
    ? names.filter((name) => isSearched(search, name) || isModuleLink(name))
    : names;
}

import type ts from "typescript";
import { cachedPer, cachedWithin } from "../../cache.ts";
import { projectFiles } from "../../project/files.ts";
import { type Name, namesInAll } from "../../syntax/file-index.ts";
import { isModuleLink } from "../../syntax/names.ts";
import { contains } from "../../syntax/walk.ts";

/** Where a trace looks: in the whole project, or only in code that was edited since the last one. */
export interface Search {
  readonly program: ts.Program;
  readonly regions?: readonly ts.Node[];
}

export const wholeProject = cachedPer((program: ts.Program): Search => ({ program }));

export const partOfProject = cachedWithin(
  (program: ts.Program, regions: readonly ts.Node[]): Search => ({ program, regions }),
);

export function covers({ regions }: Search, node: ts.Node): boolean {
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
    ? names.filter((name) => covers(search, name) || isModuleLink(name))
    : names;
}

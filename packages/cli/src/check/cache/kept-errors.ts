import { repositoryFiles } from "@typerung/analysis/project";
import type ts from "typescript";
import type { Problem } from "../../project/problems.ts";
import type { Compiled } from "../survey.ts";
import { digestOf } from "./digest.ts";
import { reachOfEdits } from "./edit-reach.ts";

/** The compiler errors of a program's modules, and the texts that had them. */
export interface KeptErrors {
  readonly layout: string;
  /** Of each file outside node_modules. */
  readonly texts: ReadonlyMap<string, string>;
  readonly errors: ReadonlyMap<string, readonly Omit<Problem, "file">[]>;
}

export function keepErrors({ program, files, errors: found }: Compiled): KeptErrors {
  // A component is compiled in another program, and anew in each run.
  const modules = files.filter(({ fileName }) => program.getSourceFile(fileName));
  const errors = new Map(modules.map(({ fileName }) => [fileName, [] as Omit<Problem, "file">[]]));
  for (const { file, ...error } of found) errors.get(file.fileName)?.push(error);
  const texts = new Map(
    [...repositoryFiles(program)].map(({ fileName, text }) => [fileName, text]),
  );
  return { layout: layoutOf(program), texts, errors };
}

/**
 * Gives the errors of each file that no edit can have reached, or is `undefined` if there is no such
 * file. All else that the compiler read must be as it was.
 */
export function errorsStillTrue(
  { layout, texts, errors }: KeptErrors,
  program: ts.Program,
): ((file: ts.SourceFile) => Problem[] | undefined) | undefined {
  if (layout !== layoutOf(program)) return undefined;
  const edited = [...repositoryFiles(program)]
    .map((file) => [file, texts.get(file.fileName) ?? ""] as const)
    .filter(([file, text]) => file.text !== text);
  const reached = reachOfEdits(program, new Map(edited));
  if (!reached) return undefined;
  return (file) =>
    reached.has(file) ? undefined : errors.get(file.fileName)?.map((error) => ({ ...error, file }));
}

/** The order of files decides how global declarations merge. */
function layoutOf(program: ts.Program): string {
  return digestOf(...program.getSourceFiles().map(({ fileName }) => fileName));
}

import type ts from "typescript";
import { cachedPer, cachedWithin, tsPath } from "../base/index.ts";
import { isRepositoryFile, projectFiles } from "./files.ts";

const GENERATED_PATH =
  /(?:^|\/)(?:__generated__|_?generated)\/|[._-](?:gen|generated)(?:\.d)?\.\w+$/;

/** What generators say of their output, as against what people say of generated things. */
const GENERATED_HEADER = new RegExp(
  [
    /@(?:auto-?)?generated\b/,
    /\b(?:file|code|types|module)s? (?:is |are |was |were |has been |have been )?(?:auto-?|automatically )?generated\b/,
    // It has to open a comment or follow a sentence: wrapped prose can start a line with any word.
    /(?:\/\/|\/\*|[.!]\s)\W*(?:auto-?|automatically )?generated(?: (?:by|from|with|using|file|code)\b|\s*(?:[^\w\s-]|- |$))/,
    /\bthis is an? (?:auto-?|automatically )?generated\b/,
    /\bdo not (?:edit|modify)(?: (?:this file|it|manually|by hand|directly)\b|\s*(?:[^\w\s]|$))/,
    /\bfile should not be edited\b/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "im",
);

/** Supabase's generator writes no header, but always starts with these two declarations. */
const GENERATED_OPENING =
  /^export type Json =\s*(?:\|\s*)?string\s*\|\s*number\b[^=]*?Json\[\];?\s*export (?:type|interface) Database\b/;

/** The comments, and any `#!` line, above a file's first code. */
const HEADER = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?\*\/)*/;

/** Whether a tool wrote a file, going by its text and its path from the project's folder. */
export function isGenerated(route: string, text: string): boolean {
  const start = text.slice(0, 4000);
  const header = HEADER.exec(start)?.[0] ?? "";
  return (
    GENERATED_PATH.test(route) ||
    GENERATED_HEADER.test(header) ||
    GENERATED_OPENING.test(start.slice(header.length))
  );
}

/** A file's path from the project's folder. */
export function routeTo(program: ts.Program, file: ts.SourceFile): string {
  const config = program.getCompilerOptions()["configFilePath"];
  const folder =
    typeof config === "string" ? tsPath.dirname(config) : program.getCurrentDirectory();
  return routeFrom(file, folder);
}

const routeFrom = cachedWithin(({ fileName }: ts.SourceFile, folder: string): string =>
  tsPath.relative(folder, fileName),
);

const isGeneratedAt = cachedWithin(({ text }: ts.SourceFile, route: string): boolean =>
  isGenerated(route, text),
);

/** Whether a tool wrote a file of the repository. */
export function isGeneratedFile(program: ts.Program, file: ts.SourceFile): boolean {
  return isRepositoryFile(program, file) && isGeneratedAt(file, routeTo(program, file));
}

/** The files that show how the project's authors write code. */
export const handWrittenFiles = cachedPer((program: ts.Program): readonly ts.SourceFile[] =>
  projectFiles(program).filter((file) => {
    // Frameworks keep their output in folders such as .next and .svelte-kit, with no header.
    const isHidden = /(?:^|\/)\.[^./][^/]*\//.test(routeTo(program, file));
    return !file.isDeclarationFile && !isHidden && !isGeneratedFile(program, file);
  }),
);

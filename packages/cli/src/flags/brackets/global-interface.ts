import { dirname } from "node:path";
import { isJavaScript } from "@typerung/analysis/project";
import { insertAt } from "@typerung/plugin/edits/edit";
import { type FileStyle, styleOf } from "@typerung/plugin/edits/file-style";
import ts from "typescript";
import { absolute, foldersUpFrom, isWithin } from "../../paths.ts";
import { type FileEdit, inFile } from "../../migration/change.ts";
import type { PlanContext } from "../../migration/planner.ts";
import { wouldInclude } from "../../project/compiler.ts";

/** The names that lead from the global scope to an interface, as in `NodeJS`, `ProcessEnv`. */
export function globalPathOf(declaration: ts.Node): string[] | undefined {
  if (!ts.isInterfaceDeclaration(declaration) || declaration.typeParameters) return undefined;
  const path = [declaration.name.text];
  for (let node = declaration.parent; !ts.isSourceFile(node); node = node.parent) {
    if (!ts.isModuleDeclaration(node)) continue;
    if (node.flags & ts.NodeFlags.GlobalAugmentation) return path;
    if (!ts.isIdentifier(node.name)) return undefined;
    path.unshift(node.name.text);
  }
  return ts.isExternalModule(declaration.getSourceFile()) ? undefined : path;
}

/**
 * Adds members to a library's global interface. A declaration file is best: the compiler does not
 * emit it, so the members cannot clash with those of the package's users.
 */
export function augmentGlobal(
  context: PlanContext,
  path: readonly string[],
  members: readonly string[],
  reads: readonly ts.Node[],
): FileEdit[] {
  // Next.js and Expo write their own anew on each run.
  const existing = context.files.find(({ fileName }) =>
    /(?<!\/next|\/expo)[/.-]env(?:ironment)?\.d\.ts$/.test(fileName),
  );
  if (existing) return appendTo(existing, path, members);

  const readers = reads.map((read) => read.getSourceFile()).filter(context.canEdit);
  const reader = readers[0] ?? (context.request.paths.length === 0 ? context.files[0] : undefined);
  if (!reader) return [];
  const created = newFileNear(context, reader);
  if (!created) return isJavaScript(reader) ? [] : appendTo(reader, path, members);
  const style = styleOf(reader);
  const text = blockLines(path, members, style, false).join(style.eol) + style.eol;
  return [{ ...insertAt(0, text), path: created }];
}

function appendTo(
  file: ts.SourceFile,
  path: readonly string[],
  members: readonly string[],
): FileEdit[] {
  const style = styleOf(file);
  const lines = blockLines(path, members, style, ts.isExternalModule(file));
  const gap = file.text === "" ? [] : file.text.endsWith("\n") ? [""] : ["", ""];
  return inFile(file, [insertAt(file.text.length, [...gap, ...lines, ""].join(style.eol))]);
}

function blockLines(
  path: readonly string[],
  members: readonly string[],
  { indent, semicolon }: FileStyle,
  isInModule: boolean,
): string[] {
  const heads = [
    ...(isInModule ? ["global"] : []),
    ...path.map(
      (name, index) => `${index === path.length - 1 ? "interface" : "namespace"} ${name}`,
    ),
  ];
  const [first = "", ...rest] = heads.reduceRight(
    (inner, head) => [`${head} {`, ...inner.map((line) => indent + line), "}"],
    members.map((member) => member + semicolon),
  );
  return [heads.length > 1 ? `declare ${first}` : first, ...rest];
}

function newFileNear(
  { project, snapshot }: PlanContext,
  reader: ts.SourceFile,
): string | undefined {
  const { include = ["**/*"], exclude = [] } = project.config.raw as Record<string, string[]>;
  const takesDeclarations =
    include.some((pattern) => /(?:^|\/)(?:\*\.ts|\*\.d\.ts|[^./]*|\.)$/.test(pattern)) &&
    !exclude.some((pattern) => pattern.endsWith("*.d.ts"));
  if (!takesDeclarations) return undefined;
  // `include` passes over an env.d.ts that has an env.ts beside it.
  const isFree = (stem: string): boolean =>
    [".d.ts", ".ts", ".tsx", ".js", ".jsx"].every(
      (end) => snapshot.textOf(stem + end) === undefined,
    );
  const folders = foldersUpFrom(dirname(reader.fileName))
    .filter((folder) => isWithin(project.folder, folder))
    .reverse();
  return [...folders.filter((folder) => folder === `${project.folder}/src`), ...folders]
    .flatMap((folder) => ["env", "bundler-env"].map((name) => absolute(folder, name)))
    .filter(isFree)
    .map((stem) => `${stem}.d.ts`)
    .find((path) => wouldInclude(project, path));
}

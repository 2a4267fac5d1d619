import { posix } from "node:path";
import { tsPath } from "@typerung/analysis/base";
import { isJavaScript, otherPathsOf, projectFiles } from "@typerung/analysis/project";
import { isHelper } from "@typerung/analysis/subjects/missing-elements";
import { hasExportKeyword } from "@typerung/analysis/syntax";
import { insertAt } from "@typerung/plugin/edits/edit";
import { commonest, styleIn } from "@typerung/plugin/edits/file-style";
import { hasBoundaries } from "@typerung/plugin/rule/boundaries";
import { kebabCase } from "change-case";
import ts from "typescript";
import type { FileEdit } from "../../migration/change.ts";
import { setUpOf } from "../../migration/library-guard.ts";
import { folderForNewModule } from "../../migration/new-module.ts";
import type { PlanContext } from "../../migration/planner.ts";
import { HELPER_NAMES, helperLines } from "./helper-text.ts";

/** The module that exports the helper, and the edit that writes it if it is new. */
export interface HelperModule {
  readonly path: string;
  readonly name: string;
  readonly edits: readonly FileEdit[];
}

/** It is undefined if the project can take no new file, or module boundaries may forbid its import. */
export function helperModuleOf(context: PlanContext): HelperModule | undefined {
  const { program, project, snapshot } = context;
  const setUp = setUpOf(context);
  if (setUp && hasBoundaries(setUp.settings)) return undefined;
  const listed = new Set(project.config.fileNames);
  const own = projectFiles(program).filter(
    (file) => listed.has(file.fileName) && !file.isDeclarationFile && !isJavaScript(file),
  );
  const [existing] = own.flatMap((file) => exportedBy(file) ?? []);
  if (existing) return existing;

  const folder = folderForNewModule(project);
  const modules = own.filter(usesEsSyntax);
  const [model] = modules.toSorted((a, b) => b.end - a.end);
  if (folder === undefined || !model) return undefined;
  const extension = commonest(modules.map(({ fileName }) => extensionOf(fileName))) ?? ".ts";
  for (const path of HELPER_NAMES.map((name) => `${folder}/${kebabCase(name)}${extension}`)) {
    const text = snapshot.textOf(path);
    if (text !== undefined) {
      const found = exportedBy(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
      if (found) return found;
    } else if (!hasNamesake(path)) {
      const [name] = HELPER_NAMES;
      const style = styleIn(program, model);
      const lines = helperLines(`export function ${name}`, style);
      return { path, name, edits: [{ ...insertAt(0, lines.join(style.eol) + style.eol), path }] };
    }
  }
  return undefined;
}

/** Only a module with nothing else in it can be imported from anywhere with no effect on load order. */
function exportedBy({ statements, fileName }: ts.SourceFile): HelperModule | undefined {
  const [only, ...rest] = statements;
  return only && rest.length === 0 && isHelper(only) && hasExportKeyword(only)
    ? { path: fileName, name: only.name.text, edits: [] }
    : undefined;
}

/** A new `present.ts` would take the imports of `present.tsx` or `present/index.ts`. */
function hasNamesake(path: string): boolean {
  const stem = posix.parse(path).name;
  const folder = tsPath.dirname(path);
  return (
    ts.sys.directoryExists(`${folder}/${stem}`) ||
    ts.sys
      .readDirectory(folder, undefined, undefined, undefined, 1)
      .some((other) => posix.basename(other).toLowerCase().startsWith(`${stem}.`))
  );
}

function extensionOf(path: string): string {
  return /\.[cm]ts$/.exec(path)?.[0] ?? ".ts";
}

/** A file without it may be run as a script, whatever the compiler takes it for. */
function usesEsSyntax({ statements }: ts.SourceFile): boolean {
  return statements.some(
    (node) =>
      ts.isImportDeclaration(node) ||
      ts.isExportDeclaration(node) ||
      (ts.isExportAssignment(node) && !node.isExportEquals) ||
      (ts.canHaveModifiers(node) &&
        ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)),
  );
}

/** Whether an `import` of the module would work in a file, when it is compiled and when it runs. */
export function canImport(program: ts.Program, file: ts.SourceFile, path: string): boolean {
  // JavaScript may be run as it is, and no one path resolves from both ends of a link.
  if (isJavaScript(file) || !usesEsSyntax(file) || otherPathsOf(program, file).length > 0)
    return false;
  const options = program.getCompilerOptions();
  const format = ts.getImpliedNodeFormatForFile(path, undefined, ts.sys, options);
  if (format === ts.ModuleKind.CommonJS && options.verbatimModuleSyntax) return false;
  return format === file.impliedNodeFormat;
}

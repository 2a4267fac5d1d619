import { relative } from "node:path";
import { projectFiles } from "@typerung/analysis/project";
import {
  type ConfigEntry,
  configEntryFor,
  configModulesOf,
  type EnvRead,
  envSchemasOf,
  isNamedAsConfig,
  isScript,
  mayRunInBrowser,
  servesBrowser,
  validatesEnv,
} from "@typerung/analysis/subjects/outside-data";
import { commentsBetween } from "@typerung/analysis/syntax";
import { holdsOnlyUse } from "@typerung/analysis/uses";
import ts from "typescript";
import { replace } from "../../edits/edit.ts";
import { styleOf } from "../../edits/file-style.ts";
import { isPlainName, stringLiteral } from "../../edits/literals.ts";
import { moduleSpecifier } from "../../edits/module-specifier.ts";
import { reachConstant } from "../../edits/reach-constant.ts";
import type { Suggestion } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";

export interface ConfigOptions {
  readonly configFiles: string[];
  readonly requireConfigModule: boolean;
}

/** Whether the file ought to leave a read to a config module. */
export function isOutOfPlace(subject: Subject, read: EnvRead, options: ConfigOptions): boolean {
  const { program, file, cwd } = subject;
  if (options.configFiles.length > 0) return !isListed(file, options);
  if (
    isScript(relative(cwd, file.fileName)) ||
    isNamedAsConfig(file) ||
    validatesEnv(program, file)
  )
    return false;
  const modules = modulesFor(subject, read, options);
  return !modules.includes(file) && (options.requireConfigModule || modules.length > 0);
}

function isListed({ fileName }: ts.SourceFile, { configFiles }: ConfigOptions): boolean {
  return configFiles.some((entry) => {
    const ending = `/${entry.replace(/^\.?\/|\/$/g, "")}`;
    return fileName.endsWith(ending) || fileName.includes(`${ending}/`);
  });
}

/** The config modules that the code of a read could import. */
function modulesFor(
  { program }: Subject,
  read: EnvRead,
  options: ConfigOptions,
): readonly ts.SourceFile[] {
  if (options.configFiles.length > 0)
    return projectFiles(program).filter((file) => isListed(file, options));
  const modules = configModulesOf(program);
  return mayRunInBrowser(program, read)
    ? modules.filter((file) => servesBrowser(program, file))
    : modules;
}

/** What to do in place of a raw read, and the rewrite where the config has the value already. */
export function configAdvice(
  subject: Subject,
  read: EnvRead,
  at: ts.Node,
  options: ConfigOptions,
): { advice: string; suggestion?: Suggestion<"useConfig"> | undefined } {
  const { program, file } = subject;
  const modules = modulesFor(subject, read, options);
  const pathOf = ({ fileName }: ts.SourceFile): string =>
    `"${moduleSpecifier(program, file, fileName)}"`;
  for (const module of modules.filter((each) => each !== file)) {
    const entry = configEntryFor(program, module, read);
    if (!entry) continue;
    const value = entry.constant.name.text + accessText(file, entry.path);
    const advice = `Use \`${value}\` from ${pathOf(module)}.`;
    return { advice, suggestion: replacement(subject, at, entry) };
  }
  const [schema] = read.holder === "process.env" ? envSchemasOf(program) : [];
  if (schema && options.configFiles.length === 0)
    return { advice: `Have \`${schema.name}\` check it at start-up.` };
  const [first] = modules;
  if (modules.includes(file) || isNamedAsConfig(file)) {
    return { advice: "Check it, and fail at start-up with its name." };
  }
  return { advice: `Read and check it once, in ${first ? pathOf(first) : "a config module"}.` };
}

function accessText(file: ts.SourceFile, path: readonly string[]): string {
  return path
    .map((key) => (isPlainName(key) ? `.${key}` : `[${stringLiteral(key, styleOf(file))}]`))
    .join("");
}

function replacement(
  { program, checker, file }: Subject,
  at: ts.Node,
  { constant, path, type }: ConfigEntry,
): Suggestion<"useConfig"> | undefined {
  if (!ts.isExpression(at) || commentsBetween(file, at.getStart(), at.end).length > 0) return;
  const old = checker.getTypeAtLocation(at);
  // A narrower type could make a comparison, or a later assignment, an error.
  const [was, is] = [old.getNonNullableType(), type.getNonNullableType()];
  const fits = checker.isTypeAssignableTo(type, old) && checker.isTypeAssignableTo(was, is);
  const isReassignable =
    ts.isVariableDeclaration(at.parent) && !(at.parent.parent.flags & ts.NodeFlags.Const);
  if (!fits || (isReassignable && type !== old)) return undefined;
  if (program.getCompilerOptions().noUnusedLocals && holdsOnlyUse(checker, at)) return undefined;
  const reached = reachConstant(program, at, constant, { asValue: true });
  if (!reached) return undefined;
  const value = reached.text + accessText(file, path);
  return {
    messageId: "useConfig",
    data: { value },
    edits: [...reached.imports, replace(at, value)],
  };
}

import ts from "typescript";
import { cachedPer, cachedWithin } from "../../../base/index.ts";
import { isTestFile, projectFiles, routeTo } from "../../../project/index.ts";
import {
  calleeName,
  type Constant,
  constantsOf,
  contains,
  hasExportKeyword,
} from "../../../syntax/index.ts";
import { CONFIG_WORD } from "../../../words/index.ts";
import { isAssured, isValidated } from "./env-checks.ts";
import { type EnvRead, envUsesIn } from "./env-reads.ts";
import { envSchemasOf } from "./start-up-checks.ts";
import { uncheckedUseOf } from "./unchecked-env.ts";

const CONFIG_PATH = new RegExp(
  `(?:^|[/._-])${CONFIG_WORD}(?:[._-][\\w.-]+)?\\.[cm]?tsx?$|(?:^|/)${CONFIG_WORD}s?/[^/]+$`,
  "i",
);

const PLAIN_CONFIG_PATH = new RegExp(`(?:^|/)${CONFIG_WORD}(?:/index)?\\.[cm]?tsx?$`, "i");
const FEWEST_SETTINGS = 3;

/** Whether a file's name, or its folder's, says that it holds configuration. */
export function isNamedAsConfig({ fileName }: ts.SourceFile): boolean {
  return CONFIG_PATH.test(fileName) || /[a-z](?:Config|Env|Settings)\.[cm]?tsx?$/.test(fileName);
}

/** Whether the file puts the environment, or an object made from it, through a validator. */
export const validatesEnv = cachedWithin((program: ts.Program, file: ts.SourceFile): boolean => {
  const places = envSchemasOf(program).flatMap(({ validations }) => validations);
  if (places.some((place) => place.getSourceFile() === file)) return true;
  const { reads, wholes } = envUsesIn(program, file);
  const fields = reads.flatMap(({ node }) =>
    ts.isExpression(node) && ts.isPropertyAssignment(node.parent) ? node : [],
  );
  return [...wholes.map(({ node }) => node), ...fields].some((node) => isValidated(program, node));
});

/** The files that read the environment on the project's behalf, the validating ones first. */
export const configModulesOf = cachedPer((program: ts.Program): readonly ts.SourceFile[] => {
  const readers = projectFiles(program).filter((file) => {
    if (file.isDeclarationFile || isTestFile(file) || !/\benv\b/.test(file.text)) return false;
    const { reads, wholes } = envUsesIn(program, file);
    return wholes.length > 0 || reads.some(({ name }) => name !== "NODE_ENV");
  });
  // `vite.config.ts` and the like configure a tool, and `environment.tsx` is a component.
  const named = readers.filter(
    (file) =>
      isNamedAsConfig(file) &&
      !isScript(routeTo(program, file)) &&
      !/\.config\.\w+$|\.tsx$/.test(file.fileName) &&
      hasExports(program, file) &&
      (PLAIN_CONFIG_PATH.test(file.fileName) || holdsSettings(program, file)),
  );
  const validating = readers.filter(
    (file) => validatesEnv(program, file) && constantsOf(file).some(hasExportKeyword),
  );
  const exporting = readers.filter((file) => exportsSettings(program, file));
  return [...new Set([...validating, ...named, ...exporting])];
});

/** Whether the file at a relative path is run by itself, apart from the application. */
export function isScript(route: string): boolean {
  return /(?:^|[\\/])(?:scripts?|seeds?|seeders|migrations|tests?|e2e)[\\/]/.test(route);
}

/** A `constants.ts` whose exports are several variables is a config module, whatever its name. */
function exportsSettings(program: ts.Program, file: ts.SourceFile): boolean {
  const reads = envUsesIn(program, file).reads.filter(
    ({ node }) => !ts.findAncestor(node, ts.isFunctionLike),
  );
  const settings = constantsOf(file).filter(
    (constant) => hasExportKeyword(constant) && reads.some(({ node }) => contains(constant, node)),
  );
  return settings.length >= FEWEST_SETTINGS && !isScript(routeTo(program, file));
}

/** A file that only loads a `.env` file has nothing to offer in place of a read. */
function hasExports(program: ts.Program, file: ts.SourceFile): boolean {
  return !!program.getTypeChecker().getSymbolAtLocation(file)?.exports?.size;
}

/**
 * A `config-loader.ts` that looks up one variable when it is called is about other configuration.
 * So is a function that completes the options of its caller.
 */
function holdsSettings(program: ts.Program, file: ts.SourceFile): boolean {
  const { reads, wholes } = envUsesIn(program, file);
  const own = reads.filter(({ node }) => !ts.findAncestor(node, needsArgument));
  return (
    [...reads, ...wholes].some(({ node }) => !ts.findAncestor(node, ts.isFunctionLike)) ||
    new Set(own.flatMap(({ name }) => name ?? [])).size >= FEWEST_SETTINGS
  );
}

function needsArgument(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) &&
    node.parameters.some((it) => !(it.questionToken ?? it.initializer ?? it.dotDotDotToken))
  );
}

/** Whether a read is in a function that is named for reading the environment, and tests the value. */
export function isInAccessor(program: ts.Program, read: EnvRead): boolean {
  const owner = ts.findAncestor(read.node, ts.isFunctionLike);
  const holder = owner && ts.isVariableDeclaration(owner.parent) ? owner.parent : owner;
  return (
    /(?:^env|Env)(?![a-z])/.test(holder?.name?.getText() ?? "") &&
    isAssured(program, read.node, read.name, "set")
  );
}

/** Where a config module offers a variable's checked value. */
export interface ConfigEntry {
  readonly constant: Constant;
  /** The keys that lead from the constant to the value. */
  readonly path: readonly string[];
  readonly type: ts.Type;
}

/** The exported value that holds a variable, once the module has checked it. */
export function configEntryFor(
  program: ts.Program,
  module: ts.SourceFile,
  { name, holder }: EnvRead,
): ConfigEntry | undefined {
  const checker = program.getTypeChecker();
  const { reads, wholes } = envUsesIn(program, module);
  const own = reads.filter((read) => read.name === name && read.holder === holder);
  if (name === undefined || own.some((read) => uncheckedUseOf(program, read))) return undefined;
  const places = own.flatMap(({ node }) => placeOf(node) ?? []);
  if (wholes.some((whole) => whole.holder === holder && isValidated(program, whole.node))) {
    places.push(...constantsOf(module).map((constant) => ({ constant, path: [name] })));
  }
  for (const { constant, path } of places.filter(({ constant }) => hasExportKeyword(constant))) {
    let type: ts.Type | undefined = checker.getTypeAtLocation(constant);
    for (const key of path) {
      const field: ts.Symbol | undefined = type?.getProperty(key);
      type = field && checker.getTypeOfSymbol(field);
    }
    if (type) return { constant, path, type };
  }
  return undefined;
}

/** The constant, and the field of it, whose value is the read, defaulted, parsed or checked. */
function placeOf(read: ts.Node): Omit<ConfigEntry, "type"> | undefined {
  const path: string[] = [];
  for (let node = read.parent; ; node = node.parent) {
    if (ts.isVariableDeclaration(node)) {
      const constant = constantsOf(node.getSourceFile()).find((each) => each === node);
      return constant && { constant, path };
    }
    if (ts.isPropertyAssignment(node) && "text" in node.name) path.unshift(node.name.text);
    else if (!keepsValue(node)) return undefined;
  }
}

function keepsValue(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) return /^(?:\?\?|\|\|)$/.test(node.operatorToken.getText());
  if (ts.isCallExpression(node))
    return /^(?:Number|parse\w*|assert\w*|require\w*|ensure\w*|validate\w*|must\w*|freeze)$/.test(
      calleeName(node),
    );
  return (
    ts.isObjectLiteralExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

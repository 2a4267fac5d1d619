import { dirname, join } from "node:path";
import type ts from "typescript";
import { isAtLeast, type Tool } from "./installed.ts";

type TypeScript = typeof ts;

/** Version 6 reports these, and no longer acts on them. */
const REMOVED = [
  "charset",
  "importsNotUsedAsValues",
  "keyofStringsOnly",
  "noImplicitUseStrict",
  "noStrictGenericChecks",
  "out",
  "preserveValueImports",
  "suppressExcessPropertyErrors",
  "suppressImplicitAnyIndexErrors",
];

/** The version that brought each option that we turn on, or that `strict` does. */
const SINCE: ReadonlyMap<string, string> = new Map([
  ["noUncheckedIndexedAccess", "4.1"],
  ["noPropertyAccessFromIndexSignature", "4.2"],
  ["noImplicitOverride", "4.3"],
  ["exactOptionalPropertyTypes", "4.4"],
  ["useUnknownInCatchVariables", "4.4"],
  ["verbatimModuleSyntax", "5.0"],
  ["strictBuiltinIteratorReturn", "5.6"],
]);

/** An unknown option, one with a likely spelling, and an unknown value. */
const UNKNOWN_WORD = new Set([5023, 5025, 6046]);

/**
 * Makes a tsconfig, as version 6 has parsed it, mean what it does to the TypeScript that it was
 * written for. That is `theirs`, or any version in a project that has none.
 */
export function readAsProjectDoes(
  own: TypeScript,
  config: ts.ParsedCommandLine,
  theirs: Tool | undefined,
): void {
  const { options } = config;
  options.ignoreDeprecations = "6.0";
  if (theirs && isAtLeast(theirs, "7")) return readAsSeven(own, config, theirs);
  if (theirs && isAtLeast(theirs, "6")) return;
  for (const name of REMOVED) delete options[name];
  // Without a compiler the defaults are today's, but no import is an error for want of an option.
  options.types ??= ["*"];
  options.noUncheckedSideEffectImports ??= false;
  if (!theirs) return;
  setOldDefaults(own, options);
  for (const name of SINCE.keys()) if (lacksOption(theirs, name)) options[name] ??= false;
}

export function lacksOption(typescript: Tool, name: string): boolean {
  return !isAtLeast(typescript, SINCE.get(name) ?? "0");
}

function setOldDefaults(own: TypeScript, options: ts.CompilerOptions): void {
  const { ModuleKind: Module, ModuleResolutionKind: Resolution, ScriptTarget: Target } = own;
  const isNode = options.module !== undefined && Module[options.module].startsWith("Node");
  const nodeTarget = options.module === Module.NodeNext ? Target.ESNext : Target.ES2022;
  // ES3 is 0, and is gone.
  options.target ||= isNode ? nodeTarget : Target.ES5;
  options.module ??= options.target >= Target.ES2015 ? Module.ES2015 : Module.CommonJS;
  const isModern = isNode || options.module === Module.Preserve;
  if (!isModern) {
    options.moduleResolution ??=
      options.module === Module.CommonJS ? Resolution.Node10 : Resolution.Classic;
  }
  // TypeScript 4 let Node's resolution go with any `module`.
  if (!isNode && options.moduleResolution === Resolution.Node16) options.module = Module.Node16;
  if (!isNode && options.moduleResolution === Resolution.NodeNext) options.module = Module.NodeNext;
  options.esModuleInterop ??= isModern;
  options.allowSyntheticDefaultImports ??=
    options.esModuleInterop ||
    options.module === Module.System ||
    options.moduleResolution === Resolution.Bundler;
  options.strict ??= false;
  options.alwaysStrict ??= options.strict;
  options["libReplacement"] ??= true;
}

function readAsSeven(own: TypeScript, config: ts.ParsedCommandLine, theirs: Tool): void {
  const { options } = config;
  // Inference can depend on the order of a union, and this is version 7's order.
  options["stableTypeOrdering"] ??= true;
  const schema = own.sys
    .readFile(join(dirname(theirs.manifest), "schemas/tsconfig.schema.json"))
    ?.toLowerCase();
  config.errors = config.errors.filter(({ code, file, start = 0, length = 0, messageText }) => {
    if (!UNKNOWN_WORD.has(code) || !file) return true;
    // Its schema tells a new word from a misspelt one.
    const word = file.text.slice(start, start + length).toLowerCase();
    if (schema?.includes(word) === false) return true;
    const message = own.flattenDiagnosticMessageText(messageText, " ");
    if (message.includes("'--target'")) options.target ??= own.ScriptTarget.ESNext;
    if (message.includes("'--lib'")) options.lib = [...(options.lib ?? []), "lib.esnext.d.ts"];
    if (message.includes("'--module'")) options.module ??= own.ModuleKind.NodeNext;
    return false;
  });
}

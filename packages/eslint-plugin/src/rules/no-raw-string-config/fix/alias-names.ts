import { append, cachedPer } from "@typerung/analysis/base";
import { projectFiles } from "@typerung/analysis/project";
import type { StringSlot } from "@typerung/analysis/subjects/closed-sets";
import { keyText, namesIn } from "@typerung/analysis/syntax";
import { pascalCase, VAGUE_TYPE_NAMES } from "@typerung/analysis/words";
import ts from "typescript";
import { isFreeName } from "../../../edits/fresh-name.ts";

/** Names an alias in `file`. One that other files can see gets a name that the project does not use. */
export type AliasNamer = (slot: StringSlot, file: ts.SourceFile, isShared: boolean) => string;

/** Hands out the names of new aliases, each once. */
export function aliasNames(program: ts.Program): AliasNamer {
  const checker = program.getTypeChecker();
  const given = new Map<string, { file: ts.SourceFile; isShared: boolean }[]>();
  return (slot, file, isShared) => {
    const isFree = (name: string): boolean =>
      !given.get(name)?.some((other) => isShared || other.isShared || other.file === file) &&
      isFreeName(checker, file, name) &&
      !(isShared && projectFiles(program).some((other) => namesIn(other, name).some(isTypeLike)));
    const wishes = wishesFor(slot);
    let name = wishes.find(isFree);
    for (let count = 2; name === undefined; count++) name = [`${wishes[0]}${count}`].find(isFree);
    append(given, name, { file, isShared });
    return name;
  };
}

function isTypeLike(name: ts.Node): boolean {
  const { parent } = name;
  return (
    ts.isIdentifier(name) &&
    !ts.isPropertyAccessExpression(parent) &&
    !ts.isPropertyAssignment(parent) &&
    !ts.isEnumMember(parent)
  );
}

function wishesFor({ declaration, name }: StringSlot): string[] {
  const own = asTypeName(name).replace(/^(?:Current|Default|Initial|New|Next)(?=[A-Z])/, "");
  const base = /^\p{L}\P{Z}/u.test(own) ? own : "Option";
  const holder = ts.findAncestor(declaration.parent, (node) => ownerName(node) !== undefined);
  const owner = asTypeName((holder && ownerName(holder)) ?? "")
    .replace(
      /^(?:Get|Set|Create|Make|Build|Handle|Is|(?:Use)?Has|On|To|Use|Update|Describe|I)(?=[A-Z])/,
      "",
    )
    .replace(/(?<=.)(?:Options|Props|Config|Params|Args|Settings|For|Of)$/, "");
  const qualify = (prefix: string): string => (prefix.endsWith(base) ? prefix : prefix + base);
  const qualified = qualify(owner);
  const isVague = VAGUE_TYPE_NAMES.test(base);
  return [
    ...(isVague || base === "Method" ? objectOfMethod(declaration, base).map(qualify) : []),
    ...(isVague ? [qualified, base] : [base, qualified]),
    `${base}Name`,
    `${base}Option`,
  ];
}

/** "Request" for a parameter of `sendRequest`, which says more than the name of its class. */
function objectOfMethod({ parent }: ts.Node, base: string): string[] {
  const method = ts.isMethodDeclaration(parent) ? keyText(parent.name) : undefined;
  const object = /^(?:send|emit|create|add|open|start|run)([A-Z]\w*)$/.exec(method ?? "")?.[1];
  return object === undefined || object === base ? [] : [object];
}

function ownerName(node: ts.Node): string | undefined {
  const canOwn =
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isVariableDeclaration(node);
  return canOwn ? keyText(node.name) : undefined;
}

function asTypeName(name: string): string {
  const words = (name === name.toUpperCase() ? name.toLowerCase() : name).split(/[^\p{L}\d]+/u);
  return pascalCase(words);
}

/** The modules whose exports an `export *` passes on, where a new export would widen another API. */
export const starExported = cachedPer((program: ts.Program): ReadonlySet<ts.Node> => {
  const checker = program.getTypeChecker();
  return new Set(
    projectFiles(program)
      .flatMap(({ statements }) => statements.filter(ts.isExportDeclaration))
      .flatMap(({ exportClause, moduleSpecifier }) =>
        moduleSpecifier && !exportClause
          ? (checker.getSymbolAtLocation(moduleSpecifier)?.declarations ?? [])
          : [],
      ),
  );
});

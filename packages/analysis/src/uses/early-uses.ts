import ts from "typescript";
import { cachedWithin, MOST_EARLY_CALLERS } from "../base/index.ts";
import { filesLoadedBy } from "../project/index.ts";
import { contains, namesIn } from "../syntax/index.ts";
import { referencesTo } from "./references.ts";

/** The statement of a file or namespace that holds a node. */
export function moduleStatementOf(node: ts.Node): ts.Node {
  const isListed = ({ parent }: ts.Node): boolean =>
    ts.isSourceFile(parent) || ts.isModuleBlock(parent);
  return ts.findAncestor(node, isListed) ?? node;
}

/**
 * The first statement of the same file or namespace that may run the code in `statement` while
 * it loads. A function declaration is hoisted, so that can be a statement above it.
 */
export const firstToRun = cachedWithin(
  (file: ts.SourceFile, statement: ts.Node): ts.Node | undefined => {
    const reaching = new Set([statement]);
    let first: ts.Node | undefined;
    for (const each of reaching) {
      for (const name of declaredBy(each).flatMap(({ name }) => namesakesOf(file, name))) {
        const user = ts.findAncestor(name, ({ parent }) => parent === statement.parent);
        if (!user || !isValueUse(name)) continue;
        if (!runsAtLoad(name, user)) reaching.add(user);
        else if (!first || user.pos < first.pos) first = user;
      }
    }
    return first;
  },
);

/** Whether a file in an import cycle may call a hoisted function before its own file has run. */
export const mayRunBeforeItsFile = cachedWithin(
  (program: ts.Program, statement: ts.Node): boolean => {
    const file = statement.getSourceFile();
    if (!ts.isFunctionDeclaration(statement) || !ts.isSourceFile(statement.parent)) return false;
    const loaded = filesLoadedBy(program, file);
    if (!loaded.has(file)) return false;
    const reaching = new Set<ts.Node>([statement]);
    for (const each of reaching) {
      if (reaching.size > MOST_EARLY_CALLERS) return true;
      for (const name of declaredBy(each).flatMap((one) => referencesTo(program, one))) {
        const user = moduleStatementOf(name);
        const place = user.getSourceFile();
        if (!loaded.has(place) || !isValueUse(name)) continue;
        if (place === file) {
          if (ts.isFunctionDeclaration(user)) reaching.add(user);
        } else if (runsAtLoad(name, user)) return true;
        else reaching.add(user);
      }
    }
    return false;
  },
);

/** Whether evaluating a statement may call what `node` stands for, or run the code around it. */
export function runsAtLoad(node: ts.Node, statement: ts.Node): boolean {
  if (declaredBy(statement).length === 0) return true;
  let runs = false;
  for (let inner = node; inner !== statement; inner = inner.parent) {
    const { parent } = inner;
    if (ts.isDecorator(inner)) return true;
    if (defers(parent, inner)) runs = false;
    else runs ||= mayCall(parent, inner);
  }
  return runs;
}

function defers(parent: ts.Node, inner: ts.Node): boolean {
  if (ts.isFunctionLike(parent)) return inner !== parent.name;
  if (!ts.isPropertyDeclaration(parent) || inner !== parent.initializer) return false;
  return !(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Static);
}

function mayCall(parent: ts.Node, inner: ts.Node): boolean {
  if (ts.isNewExpression(parent)) return parent.expression.getText() !== "Map";
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === inner;
  return (
    ts.isCallLikeExpression(parent) ||
    ts.isClassStaticBlockDeclaration(parent) ||
    ts.isModuleBlock(parent) ||
    (ts.isClassLike(parent) && ts.getDecorators(parent) !== undefined)
  );
}

function declaredBy(statement: ts.Node): readonly ts.NamedDeclaration[] {
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) return [statement];
  if (!ts.isVariableStatement(statement)) return [];
  const { declarations } = statement.declarationList;
  return declarations.every(({ name }) => ts.isIdentifier(name)) ? declarations : [];
}

function namesakesOf(file: ts.SourceFile, name: ts.Node | undefined): ts.Node[] {
  if (!name || !ts.isIdentifier(name)) return [];
  return namesIn(file, name.text).filter((use) => {
    const { parent } = use;
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === use;
    return ts.isIdentifier(use) && !isMember && !contains(name, use);
  });
}

function isValueUse(name: ts.Node): boolean {
  const statement = moduleStatementOf(name);
  const onlyNames =
    ts.isImportDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isExportAssignment(name.parent) ||
    ts.isTypeQueryNode(name.parent) ||
    ts.isTypeReferenceNode(name.parent);
  return !onlyNames;
}

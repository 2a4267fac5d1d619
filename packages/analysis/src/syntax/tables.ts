import ts from "typescript";
import { cachedPer } from "../base/index.ts";
import { keyOf } from "./callees.ts";
import { nodesOfKind } from "./file-index.ts";
import { keyText } from "./names.ts";
import { unwrapped } from "./wrappers.ts";

/** A `const` or `static readonly` that holds an object literal whose keys are all written out. */
export interface Table {
  readonly declaration: ts.VariableDeclaration | ts.PropertyDeclaration;
  readonly name: ts.Identifier;
  /** The whole initializer, with any `as const`, `satisfies` or `Object.freeze`. */
  readonly initializer: ts.Expression;
  readonly literal: ts.ObjectLiteralExpression;
  readonly entries: Entries;
}

/** An object literal's values by key. A method stands as itself. */
export type Entries = ReadonlyMap<string, ts.Expression | ts.MethodDeclaration>;

/** The file's tables, however they are typed, in source order. Syntax only. */
export const tablesIn = cachedPer((file: ts.SourceFile): readonly Table[] =>
  nodesOfKind(file, ts.SyntaxKind.ObjectLiteralExpression).flatMap((literal) => {
    const holder = ts.findAncestor(
      frozenIn(literal.parent) ? literal.parent.parent : literal.parent,
      (node) => !ts.isExpression(node) || isCallOrFunction(node),
    );
    const table = holder && tableOf(holder);
    return table?.literal === literal ? [table] : [];
  }),
);

function isCallOrFunction(node: ts.Node): boolean {
  return ts.isCallExpression(node) || ts.isFunctionLike(node);
}

/** The declaration as a table, if it is one. */
export const tableOf = cachedPer((declaration: ts.Node): Table | undefined => {
  if (!isConstant(declaration)) return undefined;
  const { name, initializer } = declaration;
  if (!initializer) return undefined;
  const literal = (declaration.type ? undefined : frozenIn(initializer)) ?? unwrapped(initializer);
  if (!ts.isIdentifier(name) || !ts.isObjectLiteralExpression(literal)) return undefined;
  const entries = entriesOf(literal);
  return entries?.size ? { declaration, name, initializer, literal, entries } : undefined;
});

/** The strings in `Object.freeze({ a: "x" })`, whose type keeps them as `as const` would. */
function frozenIn(node: ts.Node): ts.ObjectLiteralExpression | undefined {
  if (!ts.isCallExpression(node) || keyOf(node.expression) !== "freeze") return undefined;
  const [literal] = node.arguments;
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  const values = [...(entriesOf(literal)?.values() ?? [])];
  const isBuiltIn = node.expression.getText() === "Object.freeze";
  return isBuiltIn && values.every(ts.isStringLiteralLike) ? literal : undefined;
}

function isConstant(node: ts.Node): node is Table["declaration"] {
  if (ts.isVariableDeclaration(node)) {
    return (node.parent.flags & ts.NodeFlags.BlockScoped) === Number(ts.NodeFlags.Const);
  }
  const wanted = ts.ModifierFlags.Static | ts.ModifierFlags.Readonly;
  return ts.isPropertyDeclaration(node) && (ts.getCombinedModifierFlags(node) & wanted) === wanted;
}

/** The entries of a literal, unless it has a spread, an accessor or a computed key. */
export const entriesOf = cachedPer((literal: ts.ObjectLiteralExpression): Entries | undefined => {
  const entries = new Map<string, ts.Expression | ts.MethodDeclaration>();
  for (const property of literal.properties) {
    const key = keyText(property.name);
    if (key === undefined || key === "__proto__" || ts.isAccessor(property)) return undefined;
    if (ts.isPropertyAssignment(property)) entries.set(key, property.initializer);
    else if (ts.isShorthandPropertyAssignment(property)) entries.set(key, property.name);
    else if (ts.isMethodDeclaration(property)) entries.set(key, property);
  }
  return entries;
});

/** The table's values, if each is a string written out. */
export const stringsOf = cachedPer(({ entries }: Table): string[] | undefined => {
  const values = [...entries.values()];
  return values.every(ts.isStringLiteralLike) ? values.map(({ text }) => text) : undefined;
});

/** Whether the table stands outside every function. */
export function isTopLevel({ declaration }: Table): boolean {
  return !ts.findAncestor(declaration, (node) => ts.isFunctionLike(node) || ts.isBlock(node));
}

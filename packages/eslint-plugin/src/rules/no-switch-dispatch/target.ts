import { holderOf, siblingOf } from "@typerung/analysis/branches/statement-lists";
import { writesTo } from "@typerung/analysis/extraction/entry-types";
import { tolerates } from "@typerung/analysis/extraction/tolerance";
import { isPathNode, pathOf, usesIn } from "@typerung/analysis/extraction/uses";
import { leadingComments, trailingComments } from "@typerung/analysis/syntax/comments";
import { walk } from "@typerung/analysis/syntax/walk";
import { isWrittenThroughCasts } from "@typerung/analysis/syntax/writes";
import ts from "typescript";
import { codeAfter } from "./code-after.ts";
import type { Dispatch } from "./dispatch.ts";

/** The variable that the arms assign, if they assign one. */
export function targetDeclaration(
  checker: ts.TypeChecker,
  { assignment }: Dispatch,
): ts.VariableDeclaration | undefined {
  if (!assignment || !ts.isIdentifier(assignment.left)) return undefined;
  const declaration = checker.getSymbolAtLocation(assignment.left)?.valueDeclaration;
  return declaration && ts.isVariableDeclaration(declaration) ? declaration : undefined;
}

/** Whether nothing says what type the assigned values should have, as for `let x;` or `+=`. */
export function isUntyped(checker: ts.TypeChecker, dispatch: Dispatch): boolean {
  if (dispatch.assignment?.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return true;
  const declaration = targetDeclaration(checker, dispatch);
  if (!declaration || declaration.type) return false;
  return /^(?:|null|undefined|\[\])$/.test(declaration.initializer?.getText() ?? "");
}

/** Whether the code below would still compile if it knew no more of the target than `type`. */
export function laterReadsTolerate(
  checker: ts.TypeChecker,
  { assignment, last }: Dispatch,
  type: ts.Type,
): boolean {
  const path = assignment && pathOf(assignment.left);
  if (!path || !type.isUnion()) return true;
  let tolerant = true;
  for (const statement of codeAfter(last)) {
    walk(statement, (node) => {
      if (!isPathNode(node) || pathOf(node) !== path || isWrittenThroughCasts(node)) return;
      tolerant &&= tolerates(checker, node, type);
    });
  }
  return tolerant;
}

/** Whether the compiler needs every path through the dispatch to assign the target. */
export function mustBeAssigned(checker: ts.TypeChecker, dispatch: Dispatch): boolean {
  const { assignment, host } = dispatch;
  if (assignment?.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return false;
  if (isUntyped(checker, dispatch)) return true;
  const isInConstructor = host && ts.isConstructorDeclaration(host);
  if (isInConstructor && pathOf(assignment.left)?.startsWith("this.")) return true;
  const type = checker.getTypeAtLocation(assignment.left);
  const declaration = targetDeclaration(checker, dispatch);
  const startsEmpty = declaration && !declaration.initializer;
  const allowsEmpty = type.isUnion() && type.types.some((t) => t.flags & ts.TypeFlags.Undefined);
  return (!!startsEmpty && !allowsEmpty) || !laterReadsTolerate(checker, dispatch, type);
}

/** The `let x;` that only the dispatch assigns. With one assignment left it has to be a `const`. */
export function soleTarget(
  checker: ts.TypeChecker,
  dispatch: Dispatch,
): ts.VariableDeclaration | undefined {
  const { branching, last } = dispatch;
  const declaration = targetDeclaration(checker, dispatch);
  if (!declaration || declaration.initializer || !ts.isIdentifier(declaration.name)) {
    return undefined;
  }
  const list = declaration.parent;
  if (!(list.flags & ts.NodeFlags.Let) || list.parent.parent !== branching.node.parent) {
    return undefined;
  }
  const isInside = ({ pos, end }: ts.Node): boolean => pos >= branching.node.pos && end <= last.end;
  const writes = writesTo(checker, declaration.name).filter(
    (use) => !ts.findAncestor(use, ts.isTypeQueryNode),
  );
  return writes.every(isInside) ? declaration : undefined;
}

/** Whether a `let x;` can give way to a `const x = …` where the dispatch stands. */
export function canMerge(
  checker: ts.TypeChecker,
  declaration: ts.VariableDeclaration,
  { branching, last }: Dispatch,
): boolean {
  const { name, parent: list } = declaration;
  const statement = list.parent;
  if (!ts.isVariableStatement(statement) || !ts.isIdentifier(name)) return false;
  const holder = holderOf(branching.node);
  if (!holder || statement.modifiers || statement.declarationList.declarations.length > 1)
    return false;
  // Its comments stay behind, which is only right if the new declaration comes next.
  const isNext = siblingOf(statement, 1) === branching.node;
  const hasComments =
    leadingComments(statement).length +
      trailingComments(last.getSourceFile(), statement.end).length >
    0;
  if ((hasComments && !isNext) || /\/[/*]|\n/.test(statement.getText())) return false;
  // Without `noImplicitAny`, `let x;` is `any` wherever it is read, and a `const` would have a type.
  const staysAny =
    !declaration.type &&
    usesIn(checker, name, { pos: last.end, end: holder.end }).some(
      (use) => checker.getTypeAtLocation(use).flags & ts.TypeFlags.Any,
    );
  if (staysAny) return false;
  return usesIn(checker, name, { pos: holder.pos, end: last.end }).every(isWrittenThroughCasts);
}

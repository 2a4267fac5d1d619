import { narrowedUses } from "@typerung/analysis/flow";
import {
  holderOf,
  isWritten,
  leadingComments,
  siblingOf,
  trailingComments,
} from "@typerung/analysis/syntax";
import { usesIn } from "@typerung/analysis/uses";
import ts from "typescript";
import type { Dispatch } from "../dispatch.ts";
import { codeAfter } from "../read-action.ts";

/** The variable that the arms assign. */
export interface Target {
  readonly declaration: ts.VariableDeclaration | ts.ParameterDeclaration;
  /** Whether it starts with no value. */
  readonly isEmpty: boolean;
  /** Whether it is a `let x;` that only the dispatch assigns. One assignment makes it a `const`. */
  readonly isSole: boolean;
  /** Whether that `let x;` can give way to a `const x = …` where the dispatch stands. */
  readonly canMerge: boolean;
}

export function targetOf(checker: ts.TypeChecker, dispatch: Dispatch): Target | undefined {
  const { target, branching, last } = dispatch;
  const declaration = target && checker.getSymbolAtLocation(target)?.valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isParameter(declaration))
    return { declaration, isEmpty: false, isSole: false, canMerge: false };
  if (!ts.isVariableDeclaration(declaration)) return undefined;
  const isEmpty = !declaration.initializer;
  const list = declaration.parent;
  const holder = holderOf(branching.node);
  const uses =
    holder && list.parent.parent === holder ? usesIn(checker, target, holder) : undefined;
  const isInside = ({ pos, end }: ts.Node): boolean => pos >= branching.node.pos && end <= last.end;
  const isSole =
    isEmpty && !!(list.flags & ts.NodeFlags.Let) && !!uses?.filter(isWrite).every(isInside);
  // Without `noImplicitAny`, `let x;` is `any` wherever it is read, and a `const` would have a type.
  const readsAlike = (use: ts.Identifier): boolean =>
    use.pos < last.end
      ? isWrite(use)
      : !!declaration.type || !(checker.getTypeAtLocation(use).flags & ts.TypeFlags.Any);
  const canMerge = isSole && canMove(list.parent, branching.node) && !!uses?.every(readsAlike);
  return { declaration, isEmpty, isSole, canMerge };
}

function isWrite(use: ts.Identifier): boolean {
  return !ts.findAncestor(use, ts.isTypeQueryNode) && isWritten(use);
}

function canMove(statement: ts.Node, site: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement) || statement.modifiers) return false;
  if (statement.declarationList.declarations.length > 1) return false;
  const comments = [
    ...leadingComments(statement),
    ...trailingComments(site.getSourceFile(), statement.end),
  ];
  // Its comments stay behind, which is only right if the new declaration comes next.
  const keepsComments = comments.length === 0 || siblingOf(statement, 1) === site;
  return keepsComments && !/\/[/*]|\n/.test(statement.getText());
}

/** Whether the code below would still compile if it knew no more of the target than `type`. */
export function laterReadsTolerate(
  checker: ts.TypeChecker,
  { target, last }: Dispatch,
  type: ts.Type,
): boolean {
  if (!target || !type.isUnion()) return true;
  return narrowedUses(checker, new Map([[target.text, type]]), codeAfter(last)).length === 0;
}

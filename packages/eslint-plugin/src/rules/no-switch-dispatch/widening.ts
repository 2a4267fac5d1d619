import { isLiteral } from "@typerung/analysis/branches/comparisons";
import { isSeenByComponents } from "@typerung/analysis/components/seen";
import { tolerates } from "@typerung/analysis/extraction/tolerance";
import { usesIn } from "@typerung/analysis/extraction/uses";
import { referencesTo } from "@typerung/analysis/project/references";
import { withParentheses } from "@typerung/analysis/syntax/parentheses";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { declaredName } from "./declared-name.ts";
import type { Dispatch } from "./dispatch.ts";
import { returnTypeOf } from "./return-type.ts";

/**
 * Whether a caller depends on inferred literals widening: `let a = f()` is a `string` when `f`
 * returns `"x"` or `"y"` written out, and stays `"x" | "y"` once they come from a table.
 */
export function callerWidens(program: ts.Program, { form, host }: Dispatch): boolean {
  const checker = program.getTypeChecker();
  const type = form === "return" && !host?.type ? returnTypeOf(checker, host) : undefined;
  const declaration = host && declaredName(host)?.parent;
  if (!type || !declaration) return false;
  const parts = unionConstituents(type).filter((part) => part.isLiteral());
  const base = parts[0] && checker.getBaseTypeOfLiteralType(parts[0]);
  if (!base || checker.isTypeAssignableTo(base, type)) return false;
  if (isSeenByComponents(program, declaration)) return true;
  return referencesTo(program, declaration as ts.NamedDeclaration).some((name) => {
    const callee = ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
    const { parent } = callee;
    return ts.isCallExpression(parent) && parent.expression === callee && widens(checker, parent);
  });
}

/**
 * The type for a parameter that takes the place of a variable. The literals of `const a = "x"`
 * widen where they are stored, and a parameter's never do.
 */
export function asParameterType(
  checker: ts.TypeChecker,
  declaration: ts.Declaration,
  type: ts.Type,
  uses: readonly ts.Expression[],
): ts.Type | undefined {
  const value =
    ts.isVariableDeclaration(declaration) && !declaration.type && declaration.initializer;
  const base = checker.getBaseTypeOfLiteralType(type);
  if (!value || type.aliasSymbol || checker.isTypeAssignableTo(base, type)) return type;
  if (!isLiteral(value) && !ts.isConditionalExpression(value)) return type;
  if (uses.every((use) => widens(checker, use) || tolerates(checker, use, base))) return base;
  return uses.some((use) => widens(checker, use)) ? undefined : type;
}

function widens(checker: ts.TypeChecker, value: ts.Expression): boolean {
  const outer = withParentheses(value);
  const { parent } = outer;
  if (ts.isAwaitExpression(parent) || ts.isConditionalExpression(parent)) {
    return widens(checker, parent);
  }
  if (ts.isBinaryExpression(parent)) {
    return ["??", "||"].includes(parent.operatorToken.getText()) && widens(checker, parent);
  }
  if (ts.isVariableDeclaration(parent)) {
    if (parent.type || !ts.isIdentifier(parent.name)) return false;
    if (!(parent.parent.flags & ts.NodeFlags.Const)) return true;
    return usesIn(checker, parent.name, parent.parent.parent.parent).some(
      (use) => use.pos >= parent.end && widens(checker, use),
    );
  }
  if (ts.isPropertyDeclaration(parent) || ts.isParameter(parent)) return !parent.type;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const callee = checker.getResolvedSignature(parent)?.declaration;
    return !!callee?.typeParameters && !parent.typeArguments;
  }
  const isStored =
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent);
  return isStored && !checker.getContextualType(outer);
}

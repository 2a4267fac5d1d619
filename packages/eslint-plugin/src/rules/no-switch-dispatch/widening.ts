import { isLiteral } from "@typerung/analysis/branches/comparisons";
import { isSeenByComponents } from "@typerung/analysis/components/seen";
import { tolerates } from "@typerung/analysis/extraction/tolerance";
import { usesIn } from "@typerung/analysis/extraction/uses";
import { resultsOf } from "@typerung/analysis/syntax/results";
import { valuesOfType } from "@typerung/analysis/literal-flow/known-values";
import { literals, type Shape } from "@typerung/analysis/literal-flow/shape";
import { usesOfValue } from "@typerung/analysis/literal-flow/trace";
import { referencesTo } from "@typerung/analysis/project/references";
import { accessEndingIn, isModuleLink } from "@typerung/analysis/syntax/names";
import { withoutParentheses, withParentheses } from "@typerung/analysis/syntax/parentheses";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { declaredName } from "./declared-name.ts";
import type { Dispatch } from "./dispatch.ts";
import { returnTypeOf } from "./return-type.ts";

/**
 * Whether a caller depends on inferred literals widening: `let a = f()` is a `string` when `f`
 * returns `"x"` or `"y"` written out, and stays `"x" | "y"` once they come from a table.
 */
export function callerWidens(
  program: ts.Program,
  { form, host, key, entries, fallback }: Dispatch,
): boolean {
  const checker = program.getTypeChecker();
  const type = form === "return" && !host?.type ? returnTypeOf(checker, host) : undefined;
  if (!type || !host) return false;
  if (returnsOneBoolean(checker, host)) return true;
  // Looked up by a type parameter, the result becomes that one entry's type: `true`, not `boolean`.
  const isGenericKey = checker.getTypeAtLocation(key).flags & ts.TypeFlags.Instantiable;
  if (isGenericKey && unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.Literal))
    return true;
  const moved = new Set(entries.map(({ action }) => action.expression));
  const staying = resultsOf(host).filter(
    (result) => !moved.has(result) || result === fallback?.action?.expression,
  );
  if (staying.some(isObjectLiteral) && haveUnlikeKeys(checker, resultsOf(host))) return true;
  const parts = unionConstituents(type).filter((part) => part.isLiteral());
  const base = parts[0] && checker.getBaseTypeOfLiteralType(parts[0]);
  if (!base || checker.isTypeAssignableTo(base, type)) return false;
  const declaration = declaredName(host)?.parent;
  if (declaration && isSeenByComponents(program, declaration)) return true;

  const values = literals(parts.flatMap((part) => valuesOfType(checker, part) ?? []));
  const shapeOf = (result: ts.Type): Shape => {
    if (checker.isArrayType(result)) return { kind: "array", element: values };
    return result.getProperty("then") ? { kind: "promise", value: values } : values;
  };
  const breaks = (value: ts.Expression, shape: Shape): boolean =>
    usesOfValue(program, value, shape).some(({ kind }) => kind === "relied" || kind === "unproved");
  const resultWidens = (result: ts.Expression): boolean =>
    widens(checker, result) || breaks(result, shapeOf(checker.getTypeAtLocation(result)));

  return mentionsOfFunction(program, host).some((mention) => {
    const { parent } = mention;
    if (ts.isGetAccessor(host)) return resultWidens(mention);
    if (!ts.isCallExpression(parent))
      return breaks(mention, { kind: "function", result: shapeOf(type), arity: Infinity });
    // As a callback, it can give its type to the result of a generic, such as `map`.
    const isGeneric = !!checker.getResolvedSignature(parent)?.declaration?.typeParameters;
    return (parent.expression === mention || isGeneric) && resultWidens(parent);
  });
}

/** Object literals that are inferred together get each other's keys, as optional ones. Apart they do not. */
export function haveUnlikeKeys(checker: ts.TypeChecker, values: readonly ts.Expression[]): boolean {
  const keysOf = (value: ts.Expression): string[] =>
    checker
      .getTypeAtLocation(value)
      .getProperties()
      .map(({ name }) => name);
  return (
    new Set(values.filter(isObjectLiteral).map((value) => keysOf(value).sort().join())).size > 1
  );
}

function isObjectLiteral(value: ts.Expression): boolean {
  return ts.isObjectLiteralExpression(withoutParentheses(value));
}

/** A function that only returns `true` gives a `boolean`, and would give `true` through a registry. */
function returnsOneBoolean(checker: ts.TypeChecker, host: ts.SignatureDeclaration): boolean {
  const [first, ...others] = resultsOf(host).map((result) => checker.getTypeAtLocation(result));
  return (
    !!first &&
    (first.flags & ts.TypeFlags.BooleanLiteral) !== 0 &&
    others.every((other) => other === first)
  );
}

/** The expressions that stand for a function: its name wherever that is a value, or else itself. */
function mentionsOfFunction(program: ts.Program, host: ts.SignatureDeclaration): ts.Expression[] {
  const declaration = declaredName(host)?.parent;
  if (!declaration)
    return ts.isArrowFunction(host) || ts.isFunctionExpression(host) ? [withParentheses(host)] : [];
  return referencesTo(program, declaration as ts.NamedDeclaration)
    .filter((name) => !isModuleLink(name) && !ts.findAncestor(name, ts.isTypeNode))
    .map((name) => withParentheses(accessEndingIn(name)));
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

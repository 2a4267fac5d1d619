import { tolerates } from "@typerung/analysis/flow";
import { testsEquality, withParentheses } from "@typerung/analysis/syntax";
import { fixedContextOf } from "@typerung/analysis/types";
import { callsOf, isPublicApi, usesIn } from "@typerung/analysis/uses";
import ts from "typescript";

/**
 * How a table may type the literals that a function with no return type gives. Written out, they
 * are exact for one caller and widen for another (`let a = f()`); from a table they do only one.
 */
export function literalsForCallers(
  program: ts.Program,
  host: ts.SignatureDeclaration,
  base: ts.Type,
): { readonly exact: boolean; readonly wide: boolean } {
  const checker = program.getTypeChecker();
  const isValue = ts.isArrowFunction(host) || ts.isFunctionExpression(host);
  if (isValue && checker.getContextualType(host)) {
    return { exact: !!fixedContextOf(checker, host), wide: false };
  }
  const results = isPublicApi(program, host) ? [undefined] : callsOf(program, host);
  const uses = results.flatMap((call) => (call ? readsOf(checker, call) : [undefined]));
  // A method may have to match a member of some other type.
  const standsAlone = ts.isFunctionDeclaration(host) || ts.isVariableDeclaration(host.parent);
  return {
    exact: uses.every((use) => use && takesExact(checker, use)),
    wide: standsAlone && uses.every((use) => use && takesWide(checker, use, base)),
  };
}

/** A value, or the reads of the local constant that holds it. */
function readsOf(checker: ts.TypeChecker, value: ts.Expression): ts.Expression[] {
  const { parent } = withParentheses(value);
  if (!ts.isVariableDeclaration(parent) || parent.type || !ts.isIdentifier(parent.name))
    return [value];
  const scope = parent.parent.parent.parent;
  if (!(parent.parent.flags & ts.NodeFlags.Const) || !ts.isBlock(scope)) return [value];
  return usesIn(checker, parent.name, scope);
}

function takesExact(checker: ts.TypeChecker, use: ts.Expression): boolean {
  const outer = withParentheses(use);
  const { parent } = outer;
  if (ts.isBinaryExpression(parent) && testsEquality(parent)) return true;
  if (ts.isTemplateSpan(parent) || ts.isPropertyAccessExpression(parent)) return true;
  if (ts.isExpressionStatement(parent)) return true;
  const context = isOnlyChecked(outer) ? undefined : fixedContextOf(checker, outer);
  // `let x;` asks for `any`, and then takes the type of what it is given.
  return !!context && (ts.isCallExpression(parent) || !(context.flags & ts.TypeFlags.Any));
}

function takesWide(checker: ts.TypeChecker, use: ts.Expression, base: ts.Type): boolean {
  const { parent } = withParentheses(use);
  const widens =
    ts.isVariableDeclaration(parent) && !parent.type && !(parent.parent.flags & ts.NodeFlags.Const);
  return (
    widens ||
    ts.isExpressionStatement(parent) ||
    (!isOnlyChecked(use) && tolerates(checker, use, base))
  );
}

/** Under `satisfies`, or in what a pattern takes apart, a value has a context and still keeps its own type. */
function isOnlyChecked(use: ts.Node): boolean {
  return !!ts.findAncestor(use, (node) => {
    if (ts.isStatement(node) || ts.isCallLikeExpression(node)) return node === use ? false : "quit";
    return ts.isSatisfiesExpression(node) || (ts.isVariableDeclaration(node) && !node.type);
  });
}

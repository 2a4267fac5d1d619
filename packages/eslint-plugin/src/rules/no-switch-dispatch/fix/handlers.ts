import { cachedPer } from "@typerung/analysis/base";
import { constantAt, type FixedValue } from "@typerung/analysis/subjects/extraction";
import { functionAround, isWritten } from "@typerung/analysis/syntax";
import { referentOf, resolveAlias } from "@typerung/analysis/types";
import { usesIn } from "@typerung/analysis/uses";
import ts from "typescript";
import type { Dispatch, Entry } from "../dispatch.ts";
import type { Place } from "./type-names.ts";
import { annotationOf, type TypeText, writtenType } from "./type-text.ts";

/** A variable that the lookup passes to every handler. */
export interface Parameter {
  readonly name: string;
  readonly type: TypeText | undefined;
  /** The arms' values that use it. */
  readonly users: ReadonlySet<ts.Node>;
}

/** The handlers' parameters, most used first. Missing if a variable cannot be read ahead of its arm. */
export function parametersOf(place: Place, dispatch: Dispatch): Parameter[] | undefined {
  const { checker } = place;
  const arms = new Set<ts.Node>(dispatch.values);
  const parameters: Parameter[] = [];
  for (const [declaration, uses] of dispatch.locals) {
    const [use] = uses;
    const symbol = use && referentOf(checker, use);
    if (!symbol || !isFixed(checker, declaration, use, dispatch)) return undefined;
    parameters.push({
      name: use.text,
      type: writtenType(place, checker.getTypeOfSymbol(symbol), annotationOf(declaration)),
      users: new Set(uses.flatMap((each) => ts.findAncestor(each, (node) => arms.has(node)) ?? [])),
    });
  }
  return parameters.sort((a, b) => b.users.size - a.users.size);
}

function isFixed(
  checker: ts.TypeChecker,
  declaration: ts.Declaration,
  use: ts.Identifier,
  { host, branching }: Dispatch,
): boolean {
  if (functionAround(declaration) !== host || declaration.end > branching.node.pos) return false;
  // Control can jump past a declaration in another case.
  if (
    ts.findAncestor(declaration, ts.isVariableStatement)?.parent.kind === ts.SyntaxKind.CaseClause
  )
    return false;
  return !usesIn(checker, use, host ?? use.getSourceFile()).some(isWritten);
}

/** A function that the registry can hold itself: `build` in place of `(args) => build(args)`. */
export interface Callee extends FixedValue {
  readonly name: string;
}

export function calleeOf(
  program: ts.Program,
  { value }: Entry,
  parameters: readonly Parameter[],
): Callee | undefined {
  if (!value || !ts.isCallExpression(value) || /\/[/*]/.test(value.getText())) return undefined;
  const { expression: callee, arguments: given } = value;
  const passesOn = given.every(
    (each, at) => ts.isIdentifier(each) && each.text === parameters[at]?.name,
  );
  if (!ts.isIdentifier(callee) || value.questionDotToken || !passesOn) return undefined;
  const code = codeOf(program.getTypeChecker(), callee);
  if (!code || code.typeParameters || seesItsCall(code)) return undefined;
  // The lookup passes every parameter, and an optional one would take what the arm left out.
  const seesMore =
    code.parameters.length > given.length || code.parameters.some((each) => each.dotDotDotToken);
  if (given.length < parameters.length && seesMore) return undefined;
  const constant = constantAt(program, callee);
  return constant && !constant.cyclic ? { ...constant, name: callee.text } : undefined;
}

/** The lookup gives a handler the registry as `this`. */
const seesItsCall = cachedPer((code: ts.Node): boolean =>
  /\b(?:this|arguments)\b/.test(code.getText()),
);

function codeOf(checker: ts.TypeChecker, name: ts.Identifier): ts.SignatureDeclaration | undefined {
  const symbol = referentOf(checker, name);
  const [declaration, ...overloads] = (symbol && resolveAlias(checker, symbol).declarations) ?? [];
  if (!declaration || overloads.length > 0) return undefined;
  if (ts.isFunctionDeclaration(declaration)) return declaration.body && declaration;
  const value =
    ts.isVariableDeclaration(declaration) && !declaration.type && declaration.initializer;
  return value && ts.isArrowFunction(value) ? value : undefined;
}

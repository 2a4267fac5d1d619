import ts from "typescript";
import { testsEquality, unwrapped } from "../../syntax/index.ts";
import { declarationsRead, knownValues, type Value, valuesOfType } from "../../types/index.ts";

/** The values that the checker allows a reference at some point; `undefined` in dead code. */
export type State = ReadonlySet<Value> | undefined;

/** The states in which a condition holds, and in which it does not. */
export type Fork = readonly [State, State];

export interface Tracked {
  readonly checker: ts.TypeChecker;
  /** Whether the expression is the reference that is being narrowed. */
  readonly matches: (expression: ts.Node) => boolean;
}

export function joined(...states: State[]): State {
  const live = [...new Set(states)].filter((state) => state !== undefined);
  return live.length <= 1 ? live[0] : new Set(live.flatMap((state) => [...state]));
}

export function keeping(state: State, test: (value: Value) => boolean): State {
  return state && new Set([...state].filter(test));
}

/** How a condition with no `!`, `&&` or `||` at its top narrows the reference. */
export function forkOn(tracked: Tracked, condition: ts.Expression, state: State): Fork {
  if (condition.kind === ts.SyntaxKind.TrueKeyword) return [state, undefined];
  if (condition.kind === ts.SyntaxKind.FalseKeyword) return [undefined, state];
  if (tracked.matches(condition)) return split(state, Boolean);
  if (ts.isCallExpression(condition)) return forkOnGuard(tracked, condition, state);
  if (!ts.isBinaryExpression(condition) || !testsEquality(condition)) return [state, state];
  const [left, right] = [unwrapped(condition.left), unwrapped(condition.right)];
  const [equal, unequal] = forkOnEqual(tracked, left, right, state) ??
    forkOnEqual(tracked, right, left, state) ?? [state, state];
  return condition.operatorToken.getText().startsWith("!") ? [unequal, equal] : [equal, unequal];
}

/** How `subject === label` narrows the reference, if the subject is about it. */
export function forkOnEqual(
  { checker, matches }: Tracked,
  subject: ts.Expression,
  label: ts.Expression,
  state: State,
): Fork | undefined {
  if (ts.isTypeOfExpression(subject) && matches(unwrapped(subject.expression))) {
    return split(state, (value) => ts.isStringLiteralLike(label) && typeof value === label.text);
  }
  if (!matches(subject)) return undefined;
  const labels = knownValues(checker, label);
  if (!labels) return [state, state];
  const labelled = new Set(labels);
  const [equal, unequal] = split(state, (value) => labelled.has(value));
  return [equal, labelled.size === 1 ? unequal : state];
}

/** How a call of a type guard or an assertion function narrows the reference. */
export function forkOnGuard(
  { checker, matches }: Tracked,
  call: ts.CallExpression,
  state: State,
): Fork {
  const index = call.arguments.findIndex((argument) => matches(unwrapped(argument)));
  const signature = index < 0 ? undefined : checker.getResolvedSignature(call);
  const predicate = signature && checker.getTypePredicateOfSignature(signature);
  if (predicate?.parameterIndex !== index || !predicate.type) return [state, state];
  const guarded = valuesOfType(checker, predicate.type);
  if (guarded) return split(state, (value) => guarded.includes(value));
  const takesStrings = checker.isTypeAssignableTo(checker.getStringType(), predicate.type);
  return takesStrings ? split(state, (value) => typeof value === "string") : [state, state];
}

/** The condition behind `const isOn = mode === "on"`, which the checker reads in its place. */
export function aliasedCondition(
  checker: ts.TypeChecker,
  condition: ts.Expression,
): ts.Expression | undefined {
  const [declaration] = ts.isIdentifier(condition) ? declarationsRead(checker, condition) : [];
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined;
}

function split(state: State, test: (value: Value) => boolean): Fork {
  return [keeping(state, test), keeping(state, (value) => !test(value))];
}

/** Whether the operator is `&&` or `||`. */
export function isLogical({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken;
}

/** The statement whose end a `break` or a `continue` goes to. */
export function jumpTarget(jump: ts.BreakOrContinueStatement): ts.Node | undefined {
  const { label } = jump;
  const leaves = ts.isBreakStatement(jump);
  const target = ts.findAncestor(jump.parent, (node) =>
    label
      ? ts.isLabeledStatement(node) && node.label.text === label.text
      : ts.isIterationStatement(node, false) || (leaves && ts.isSwitchStatement(node)),
  );
  if (leaves || !target) return target;
  const loop = ts.isLabeledStatement(target) ? target.statement : target;
  return ts.isIterationStatement(loop, false) ? loop.statement : undefined;
}

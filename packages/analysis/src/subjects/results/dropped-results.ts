import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { apiCalled, LIBRARIES } from "../../libraries/index.ts";
import { calleeName, isMemberAccess, nodesOfKind, withoutParentheses } from "../../syntax/index.ts";
import {
  type HeldResult,
  heldResultOf,
  isUnsettled,
  overloadsOf,
  resultReturnedBy,
  signaturesAt,
} from "../../types/index.ts";
import { mayMakeResult } from "./result-makers.ts";
import { isSeen, withoutAwait } from "./seen-failures.ts";

export interface DroppedResult extends HeldResult {
  /** The expression whose value nobody reads, with its `await`; or a function passed by name. */
  readonly at: ts.Expression;
  /** `at` without its `await`. */
  readonly producer: ts.Expression;
  /** Whether it is the return value of a callback whose caller ignores that. */
  readonly inCallback: boolean;
}

/** The Results in a file whose failure no code can see. */
export function droppedResults(
  program: ts.Program,
  file: ts.SourceFile,
  { ignoreVoid }: { ignoreVoid: boolean },
): DroppedResult[] {
  const checker = program.getTypeChecker();
  const within = (expression: ts.Expression, inCallback: boolean): DroppedResult[] =>
    outcomesOf(expression, ignoreVoid).flatMap((at) => {
      const producer = withoutAwait(at);
      const held = isCandidate(program, at, producer)
        ? heldResultOf(checker, checker.getTypeAtLocation(at))
        : undefined;
      return held && !isSeen(program, producer) ? [{ ...held, at, producer, inCallback }] : [];
    });

  const statements = nodesOfKind<ts.ExpressionStatement>(file, ts.SyntaxKind.ExpressionStatement);
  const arrows = nodesOfKind<ts.ArrowFunction>(file, ts.SyntaxKind.ArrowFunction);
  const calls = nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression);
  return [
    ...statements.flatMap(({ expression }) => within(expression, false)),
    ...arrows.flatMap((arrow) => {
      if (ts.isBlock(arrow.body) || arrow.type || !mayIgnoreReturn(checker, arrow)) return [];
      const found = within(arrow.body, true);
      return found.length > 0 && returnIsIgnored(checker, arrow) ? found : [];
    }),
    ...calls.flatMap((call) => {
      const [at] = call.arguments;
      if (!at || !(ts.isIdentifier(at) || isMemberAccess(at)) || calleeName(call) !== "forEach")
        return [];
      const held = resultReturnedBy(checker, at);
      const isDropped = held && returnIsIgnored(checker, at);
      return isDropped ? [{ ...held, at, producer: at, inCallback: true }] : [];
    }),
  ];
}

const RESULT_FIELDS = LIBRARIES.flatMap(({ resultFields }) => resultFields ?? []);

/** The calls in a file that give a record with a Result in `field`, where nobody takes the record. */
export function droppedRecords(
  program: ts.Program,
  file: ts.SourceFile,
  { ignoreVoid }: { ignoreVoid: boolean },
): { at: ts.Expression; producer: ts.Expression; field: string }[] {
  return nodesOfKind<ts.ExpressionStatement>(file, ts.SyntaxKind.ExpressionStatement)
    .flatMap(({ expression }) => outcomesOf(expression, ignoreVoid))
    .flatMap((at) => {
      const producer = withoutAwait(at);
      const field = ts.isCallExpression(producer) && apiCalled(program, producer, RESULT_FIELDS);
      return field ? { at, producer, field } : [];
    });
}

/** The parts of an unused expression whose values are unused too. */
function outcomesOf(expression: ts.Expression, ignoreVoid: boolean): ts.Expression[] {
  const { AmpersandAmpersandToken, BarBarToken, CommaToken, QuestionQuestionToken } = ts.SyntaxKind;
  const outcomes: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutParentheses(next);
    if (ts.isConditionalExpression(node)) pending.push(node.whenFalse, node.whenTrue);
    else if (ts.isVoidExpression(node)) pending.push(...(ignoreVoid ? [] : [node.expression]));
    else if (!ts.isBinaryExpression(node)) outcomes.push(node);
    else if (node.operatorToken.kind === CommaToken) pending.push(node.right, node.left);
    else if (
      [AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken].includes(
        node.operatorToken.kind,
      )
    ) {
      pending.push(node.right);
    }
  }
  return outcomes;
}

/** Resolving a call checks all its arguments, so its signatures are asked first. */
function isCandidate(program: ts.Program, at: ts.Expression, producer: ts.Expression): boolean {
  if (ts.isIdentifier(producer)) return ts.isAwaitExpression(at);
  if (!ts.isCallExpression(producer)) return false;
  if (!PASSES_ON.test(calleeName(producer)) && !mayMakeResult(program, producer)) return false;
  const checker = program.getTypeChecker();
  const written = overloadsOf(checker, producer);
  if (written?.every((each) => isPlainResult(checker, each.getReturnType()))) return false;
  return signaturesAt(checker, producer.expression).some((signature) => {
    const returned = signature.getReturnType();
    if (!signature.typeParameters) return heldResultOf(checker, returned) !== undefined;
    const isOpen = ts.TypeFlags.UnionOrIntersection | ts.TypeFlags.Instantiable;
    const holds = ["then", "length", "ok", "success", "isErr"];
    return (returned.flags & isOpen) !== 0 || holds.some((key) => returned.getProperty(key));
  });
}

/** Whether a written result, whose type parameters may be open, is sure to hold no Result. */
function isPlainResult(checker: ts.TypeChecker, type: ts.Type): boolean {
  const settled = isUnsettled(type) ? undefined : checker.getAwaitedType(type);
  if (!settled || isUnsettled(settled)) return false;
  const holds = ["ok", "success", "isErr"];
  return unionConstituents(settled).every(
    (part) =>
      !checker.isArrayType(part) &&
      !checker.isTupleType(part) &&
      !holds.some((key) => part.getProperty(key)),
  );
}

/** The platform's methods that can give a Result which was made just now. */
const PASSES_ON = /^(?:all|any|apply|call|catch|finally|flatMap|map|race|then)$/;

/** A cheap look at the callee of an argument, which rules out most callbacks. */
function mayIgnoreReturn(checker: ts.TypeChecker, arrow: ts.ArrowFunction): boolean {
  const { parent } = arrow;
  if (ts.isVariableDeclaration(parent)) return !!parent.type;
  if (!ts.isCallExpression(parent) || !ts.isIdentifier(parent.expression)) return true;
  const index = parent.arguments.indexOf(arrow);
  return signaturesAt(checker, parent.expression).some(({ parameters }) => {
    const parameter = parameters[index];
    const type = parameter && checker.getTypeOfSymbol(parameter).getNonNullableType();
    return !type?.getCallSignatures().length || returnsVoid(type);
  });
}

function returnIsIgnored(checker: ts.TypeChecker, callback: ts.Expression): boolean {
  return returnsVoid(checker.getContextualType(callback));
}

/** It takes a written `void`: a type parameter that is inferred so still passes the value on. */
function returnsVoid(type: ts.Type | undefined): boolean {
  const signatures = type?.getNonNullableType().getCallSignatures();
  return (
    !!signatures?.length &&
    signatures.every(({ declaration }) => declaration?.type?.kind === ts.SyntaxKind.VoidKeyword)
  );
}

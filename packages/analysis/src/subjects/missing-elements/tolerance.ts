import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  type Course,
  ELEMENT,
  followValue,
  type Path,
  RESULT,
  type Step,
  stepFrom,
} from "../../flow/index.ts";
import { calleeName, isCondition, isLoop, isMemberAccess } from "../../syntax/index.ts";
import { declarationsRead } from "../../types/index.ts";
import { type Builds, namesAbsence, plainContextOf, takesUndefined } from "./builds.ts";
import { carrierOf } from "./outcomes.ts";
import { sureUsesAfter } from "./throwing.ts";

const { SyntaxKind } = ts;

const READS_NUMBER = /^(?:Number|parseFloat|parseInt)$/;
const TESTS_NUMBER = /^is(?:Finite|Integer|NaN|SafeInteger)$/;
/** These find nothing for `undefined`, and say so. */
const SEARCHES = /^(?:delete|exec|get|indexOf|lastIndexOf)$/;

function isGivenTo(step: Step, names: RegExp): boolean {
  return step.kind === "argument" && names.test(calleeName(step.to) ?? "");
}

/** Whether the project tests for the absence of a value, or of a variable's, anywhere that it goes. */
export function isTestedLater(program: ts.Program, start: ts.Node): boolean {
  const checker = program.getTypeChecker();
  const course: Course = {
    passes: ["casts", "await", "choices", "assignments", "properties", "arguments", "results"],
    // Where a type admits `undefined`, a test is for other values than ours.
    chooseUses: (uses, declaration) =>
      declaration !== start && admitsAbsence(checker, declaration) ? [] : uses,
    redirect: ({ node, path }, step) => {
      // What a missing key looks up is missing too, and a missing number is `NaN`.
      const isKey = node === start && step.kind === "key" && ts.isElementAccessExpression(step.to);
      return isKey || isGivenTo(step, READS_NUMBER) ? [{ node: step.to, path }] : undefined;
    },
  };
  const { holders } = followValue(program, [{ node: start, path: [] }], course);
  return holders.some(({ node, path }) => path.length === 0 && isTested(node));
}

function admitsAbsence(checker: ts.TypeChecker, declaration: ts.Node): boolean {
  const { type, questionToken } = declaration as Partial<ts.ParameterDeclaration>;
  if (questionToken) return true;
  if (!type) return false;
  const written = checker.getTypeFromTypeNode(type);
  return takesUndefined(written) || namesAbsence(written);
}

/** Whether the code right around a value asks if it is there. */
export function isTested(value: ts.Expression): boolean {
  if (isCondition(value)) return true;
  const step = stepFrom(value);
  const { to } = step;
  if (isGivenTo(step, TESTS_NUMBER)) return true;
  if (step.kind === "comparison") return step.others.some(isAbsence);
  if (step.kind === "member" || step.kind === "callee")
    return "questionDotToken" in to && !!to.questionDotToken;
  if (ts.isPrefixUnaryExpression(to)) return to.operator === SyntaxKind.ExclamationToken;
  if (ts.isForStatement(to)) return to.condition === value;
  return ts.isTypeOfExpression(to) || ts.isWhileStatement(to) || ts.isDoStatement(to);
}

function isAbsence(value: ts.Expression): boolean {
  return (
    value.kind === SyntaxKind.NullKeyword ||
    ts.isVoidExpression(value) ||
    (ts.isIdentifier(value) && value.text === "undefined")
  );
}

/**
 * Whether `undefined` gives an answer there that scanners and encoders rely on: it is 0 among
 * bits, `false` in a comparison or to a function such as `isDigit`, and not found in a search.
 */
export function hasAnswerForUndefined(program: ts.Program, value: ts.Expression): boolean {
  const checker = program.getTypeChecker();
  const step = stepFrom(carrierOf(value));
  if (step.kind === "operand")
    return /^(?:[|^]=?|&|[<>]+=?)$/.test(step.to.operatorToken.getText());
  if (ts.isPrefixUnaryExpression(step.to)) return step.to.operator === SyntaxKind.TildeToken;
  if (step.kind !== "argument") return false;
  const callee = isGivenTo(step, SEARCHES) ? declarationsRead(checker, step.to.expression) : [];
  if (callee.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))) return true;
  const isAnswer = (checker.getTypeAtLocation(step.to).flags & ts.TypeFlags.BooleanLike) !== 0;
  return isAnswer && !ts.isExpressionStatement(step.to.parent);
}

/** Whether a read fills a variable that may then go unused, as `next = xs[i + 1]` does at the end. */
export function readsAhead(checker: ts.TypeChecker, read: ts.Expression): boolean {
  const step = stepFrom(carrierOf(read));
  const name =
    step.kind === "assignment" ? step.to.left : step.kind === "initializer" && step.to.name;
  if (!name || !ts.isIdentifier(name) || !ts.isElementAccessExpression(read)) return false;
  if (sureUsesAfter(checker, step.to, name).length > 0) return false;
  const key = read.argumentExpression;
  const isOffset =
    ts.isPrefixUnaryExpression(key) ||
    ts.isPostfixUnaryExpression(key) ||
    (ts.isBinaryExpression(key) && !isMemberAccess(key.left));
  const loop = ts.findAncestor(read, (node) => isLoop(node) || ts.isFunctionLike(node));
  const [variable] = declarationsRead(checker, name);
  const outlivesRound = !!loop && isLoop(loop) && !!variable && variable.pos < loop.pos;
  return isOffset || (outlivesRound && !ts.isLiteralExpression(key));
}

/** Whether the place of a value inside an object, a list or a function's result takes `undefined`. */
export function isOptionalPart(builds: Builds, value: ts.Expression): boolean {
  return (
    stepFrom(value).kind === "spreadProperties" ||
    typesExpectedOf(builds, value).some(takesUndefined)
  );
}

/** Whether a value goes where the types provide for none, so that a miss may pass for `null`. */
export function standsForNone(builds: Builds, value: ts.Expression): boolean {
  return typesExpectedOf(builds, value).some(namesAbsence);
}

/** What is asked of a value, where it stands and as a part of all that it is put into. */
function typesExpectedOf(builds: Builds, value: ts.Expression): ts.Type[] {
  const course: Course = {
    passes: ["await", "choices", "literals", "methods", "results"],
    // A generic call hands on what it is given, or what its callback returns.
    redirect: ({ path }, step) => {
      const [first, ...rest] = path;
      if (step.kind === "initializer" && first === undefined) return [];
      if (step.kind !== "argument" || first === undefined) return undefined;
      if (first !== RESULT) return [{ node: step.to, path }];
      return [{ node: step.to, path: calleeName(step.to) === "map" ? [ELEMENT, ...rest] : rest }];
    },
  };
  const checker = builds.plain.getTypeChecker();
  const { holders } = followValue(builds.checked, [{ node: value, path: [] }], course);
  return holders.flatMap(({ node, path }) => {
    const expected = (path.length > 0 || node === value) && plainContextOf(builds, node);
    return expected ? typesAt(checker, expected, path) : [];
  });
}

function typesAt(checker: ts.TypeChecker, type: ts.Type, [step, ...rest]: Path): ts.Type[] {
  if (step === undefined) return [type];
  const partsOf = (member: ts.Type): (ts.Type | undefined)[] => {
    if (step === RESULT) return member.getCallSignatures().map((each) => each.getReturnType());
    if (step === ELEMENT) return [member.getNumberIndexType()];
    const property = member.getProperty(String(step));
    return [property ? checker.getTypeOfSymbol(property) : member.getStringIndexType()];
  };
  return unionConstituents(checker.getAwaitedType(type) ?? type)
    .flatMap(partsOf)
    .flatMap((part) => (part ? typesAt(checker, part, rest) : []));
}

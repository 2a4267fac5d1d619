import ts from "typescript";
import { keyOf, keyText, type MemberAccess, methodCallOn } from "../syntax/index.ts";
import { declarationsRead, functionOf } from "../types/index.ts";
import type { Course, Holder, Passage } from "./course.ts";
import { ANY_KEY, ELEMENT, type Path, type PathStep, PROMISED, RESULT } from "./paths.ts";
import { propertiesSetBy, receiversOf } from "./receivers.ts";
import { type Step, variableOf } from "./steps.ts";

/** Where one step takes a value, as far as the course lets it pass. */
export function movesFrom(
  program: ts.Program,
  course: Course,
  holder: Holder<ts.Expression>,
  step: Step,
): readonly Holder[] {
  const { node, path } = holder;
  const [first, ...rest] = path;
  const through = (passage: Passage, to: ts.Node, next = path): Holder[] =>
    course.passes.includes(passage) ? [{ node: to, path: next }] : [];
  const checker = program.getTypeChecker();
  switch (step.kind) {
    case "wrapper":
    case "satisfies":
    case "jsx":
    case "initializer":
      return [{ node: step.to, path }];
    case "export":
      // The uses of an exported name are among its own.
      return ts.isIdentifier(node) ? [] : [{ node: step.to, path }];
    case "cast":
      return through("casts", step.to);
    case "await":
      return through("await", step.to, first === PROMISED ? rest : path);
    case "choice":
    case "last":
      return through("choices", step.to);
    case "element":
      return through("literals", step.to, [ELEMENT, ...path]);
    case "property":
      return intoProperty(program, course, step.to, path);
    case "spreadProperties":
      return ts.isSpreadAssignment(step.to) ? through("literals", step.to.parent) : [];
    case "spreadElements":
      return ts.isArrayLiteralExpression(step.to.parent)
        ? through("literals", step.to.parent)
        : inside(course, path, ELEMENT, step.to);
    case "member":
      return outOfObject(checker, course, path, step.to);
    case "loop":
      return inside(course, path, ELEMENT, variableOf(step.to));
    case "assignment":
      return declarationsRead(checker, step.to.left).flatMap((to) => through("assignments", to));
    case "argument":
      if (!course.passes.includes("arguments")) return [];
      return receiversOf(checker, node).map((to) => ({
        node: to,
        path: ts.isParameter(to) && to.dotDotDotToken ? [ELEMENT, ...path] : path,
      }));
    case "result":
      return through("results", step.to, ts.isGetAccessor(step.to) ? path : [RESULT, ...path]);
    case "callee":
      return first === RESULT ? [{ node: step.to, path: rest }] : [];
    default:
      return [];
  }
}

/** Where a value goes that a member of an object literal, or a JSX attribute, is given. */
export function intoProperty(
  program: ts.Program,
  { passes }: Course,
  member: ts.ObjectLiteralElement | ts.JsxAttribute,
  path: Path,
): Holder[] {
  const isInLiteral = passes.includes("literals") && !ts.isJsxAttribute(member);
  const declared = passes.includes("properties")
    ? propertiesSetBy(program.getTypeChecker(), member)
    : [];
  return [
    ...(isInLiteral
      ? [{ node: member.parent, path: [keyText(member.name) ?? ANY_KEY, ...path] }]
      : []),
    ...declared.map((node) => ({ node, path })),
  ];
}

/** The holder that a node is, if it takes what lies under a key and that has the value. */
export function inside(
  { passes }: Course,
  path: Path,
  key: PathStep,
  node: ts.Node | undefined,
): Holder[] {
  const [first, ...rest] = path;
  const isElement = key === ELEMENT || /^\d+$/.test(String(key));
  if (!node || first === RESULT || first === PROMISED) return [];
  if (first === undefined)
    return passes.includes(isElement ? "elements" : "members") ? [{ node, path }] : [];
  const matches =
    key === ANY_KEY
      ? passes.includes("computedKeys")
      : first === key || first === (isElement ? ELEMENT : ANY_KEY);
  return matches ? [{ node, path: rest }] : [];
}

const YIELDS_ELEMENT = /^(?:at|find|findLast|pop|shift)$/;
const KEEPS_ELEMENTS = /^(?:concat|filter|reverse|slice|sort|toReversed|toSorted)$/;

function outOfObject(
  checker: ts.TypeChecker,
  course: Course,
  path: Path,
  access: MemberAccess,
): Holder[] {
  const index = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
  const key = keyOf(access) ?? (index && ts.isNumericLiteral(index) ? index.text : ANY_KEY);
  const call = course.passes.includes("methods") ? methodCallOn(access.expression) : undefined;
  if (!call || typeof key !== "string" || key === path[0] || path[0] === ANY_KEY)
    return inside(course, path, key, access);

  const parameters = functionOf(checker, call.arguments[0])?.parameters ?? [];
  if (key === "then")
    return parameters
      .slice(0, 1)
      .map((node) => ({ node, path: path[0] === PROMISED ? path.slice(1) : path }));
  if (path[0] === PROMISED) return /^(?:catch|finally)$/.test(key) ? [{ node: call, path }] : [];
  const takers = [
    ...parameters.slice(0, key.startsWith("reduce") ? 2 : 1),
    YIELDS_ELEMENT.test(key) ? call : undefined,
  ];
  const isKept = KEEPS_ELEMENTS.test(key) && inside(course, path, ELEMENT, call).length > 0;
  return [
    ...takers.flatMap((node) => inside(course, path, ELEMENT, node)),
    ...(isKept ? [{ node: call, path }] : []),
  ];
}

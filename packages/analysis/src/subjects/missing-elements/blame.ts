import ts from "typescript";
import { valueOriginsOf } from "../../flow/index.ts";
import { isProjectFile } from "../../project/index.ts";
import {
  isCall,
  isRead,
  isWritten,
  receiverOf,
  resultsOf,
  unwrapped,
  valueStoredIn,
} from "../../syntax/index.ts";
import {
  type Builds,
  changesType,
  gainsUndefined,
  plainContextOf,
  takesUndefined,
} from "./builds.ts";
import { untestedPartsOf } from "./outcomes.ts";

/** A value that may be missing, or the part of a pattern that takes one apart. */
export type Suspect = ts.Expression | ts.BindingElement;

/** What an error is about. The compiler often underlines a name or a keyword beside the value. */
export function subjectsOf(builds: Builds, underlined: ts.Node): ts.Node[] {
  const { parent } = underlined;
  if (ts.isSourceFile(underlined)) return [];
  if (ts.isReturnStatement(underlined)) return underlined.expression ? [underlined.expression] : [];
  if (ts.isSpreadElement(underlined)) return [underlined.expression];
  if (ts.isObjectBindingPattern(underlined) || ts.isArrayBindingPattern(underlined))
    return [ts.isBindingElement(parent) ? parent : (valueOf(parent) ?? parent)];
  if (ts.isBindingElement(parent)) return subjectsOf(builds, parent.parent);
  if (ts.isPropertyAccessExpression(parent) && parent.name === underlined)
    return [parent.expression, ...argumentsAround(builds, parent)];
  if ((parent as ts.NamedDeclaration).name === underlined) return [valueOf(parent) ?? parent];
  if (!ts.isExpression(underlined)) return [valueOf(underlined) ?? underlined];
  if (isWritten(underlined)) {
    const stored = valueStoredIn(underlined);
    if (stored) return [stored];
    if (isRead(underlined)) return [underlined];
    const assignment = ts.findAncestor(underlined, ts.isBinaryExpression);
    return assignment ? [assignment.right] : [];
  }
  const isOperation = ts.isBinaryExpression(underlined) && untestedPartsOf(underlined).length === 0;
  if (isOperation) return [underlined.left, underlined.right];
  return [underlined, ...argumentsAround(builds, underlined)];
}

function valueOf(declaration: ts.Node): ts.Node | undefined {
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  const { initializer } = declaration as { initializer?: ts.Node };
  return initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
}

/** A call gets one error however many arguments are wrong, and with overloads it may be on another. */
function argumentsAround(builds: Builds, part: ts.Expression): ts.Expression[] {
  const { parent: call } = part;
  const refuses = (type: ts.Type | undefined): boolean => !!type && !takesUndefined(type);
  const isWrong = (argument: ts.Expression): boolean =>
    gainsUndefined(builds, argument) && refuses(plainContextOf(builds, argument));
  // The props of a component that may be missing are not checked at all.
  if (ts.isJsxOpeningLikeElement(call)) {
    const values = call.attributes.properties.flatMap((prop) => valueOf(prop) ?? []);
    return values.filter(ts.isExpression).filter(isWrong);
  }
  const checker = builds.checked.getTypeChecker();
  return (isCall(call) ? (call.arguments ?? []) : []).filter(
    (argument) => isWrong(argument) && refuses(checker.getContextualType(argument)),
  );
}

/** The parts of a subject that make it `undefined` itself. */
export function suspectsIn(builds: Builds, subject: ts.Node): Suspect[] {
  const parts = ts.isExpression(subject) ? untestedPartsOf(subject) : [];
  return (ts.isBindingElement(subject) ? [subject] : parts).filter((part) =>
    gainsUndefined(builds, part),
  );
}

/** The values that put `undefined` inside a subject: in a property, an element or a result. */
export function suspectsWithin(builds: Builds, subject: ts.Node): ts.Expression[] {
  const { checked } = builds;
  const suspects: ts.Expression[] = [];
  const redirect = (node: ts.Node): readonly ts.Node[] | undefined => {
    if (!isProjectFile(checked, node.getSourceFile())) return [];
    if (ts.isFunctionLike(node)) return node.type ? [] : resultsOf(node);
    if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return [node.expression];
    if (!ts.isExpression(node)) return "type" in node && node.type ? [] : declaredBy(node);
    const parts = untestedPartsOf(node);
    if (parts[0] !== node) return parts;
    if (ts.isObjectLiteralExpression(node)) return node.properties;
    if (ts.isArrayLiteralExpression(node)) return node.elements;
    if (gainsUndefined(builds, node)) {
      suspects.push(node);
      return [];
    }
    if (!changesType(builds, node)) return [];
    return isCall(node) ? givenTo(node) : undefined;
  };
  valueOriginsOf(checked, subject, { redirect });
  return suspects;
}

/** What an unannotated declaration takes its type from. */
function declaredBy(declaration: ts.Node): ts.Node[] {
  const value = valueOf(declaration);
  return value ? [value] : [];
}

/** What a call's type can be inferred from. */
function givenTo(call: ts.CallExpression | ts.NewExpression): ts.Node[] {
  const receiver = ts.isCallExpression(call) ? receiverOf(call) : undefined;
  return [unwrapped(call.expression), ...(receiver ? [receiver] : []), ...(call.arguments ?? [])];
}

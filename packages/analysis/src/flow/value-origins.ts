import ts from "typescript";
import { MOST_VALUE_ORIGINS, reachable } from "../base/index.ts";
import { isProjectFile } from "../project/index.ts";
import { isFallback, isMemberAccess, keyText, receiverOf, resultsOf } from "../syntax/index.ts";
import { calledSignature, declarationsRead } from "../types/index.ts";
import { argumentsFor, valuesStoredIn } from "../uses/index.ts";

/** What a subject says of a walk back. */
export interface Descent {
  /** Whether what holds a value counts as its origin: the object of `a.b`, the list of a loop. */
  readonly entersContainers?: boolean;
  /** Says where a node's value comes from: nowhere with `[]`, or the usual way with `undefined`. */
  readonly redirect?: (node: ts.Node) => readonly ts.Node[] | undefined;
}

/** A node, and the project's expressions and declarations that give it its value, nearest first. */
export function valueOriginsOf(program: ts.Program, start: ts.Node, descent: Descent): ts.Node[] {
  return [...reachable([start], (node) => stepBack(program, node, descent), MOST_VALUE_ORIGINS)];
}

/** Those of a node's origins that have none of their own. */
export function valueEndsOf(program: ts.Program, start: ts.Node, descent: Descent): ts.Node[] {
  return valueOriginsOf(program, start, descent).filter(
    (node) => !stepBack(program, node, descent).some(Boolean),
  );
}

type Origins = readonly (ts.Node | undefined)[];

function stepBack(program: ts.Program, node: ts.Node, descent: Descent): Origins {
  return (
    descent.redirect?.(node) ?? [
      ...(descent.entersContainers ? containersOf(node) : []),
      ...giversOf(program, node),
    ]
  );
}

function giversOf(program: ts.Program, node: ts.Node): Origins {
  const checker = program.getTypeChecker();
  const own = (nodes: readonly (ts.Node | undefined)[]): Origins =>
    nodes.filter((each) => each && isProjectFile(program, each.getSourceFile()));
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isBindingElement(node)) {
    const property = checker
      .getTypeAtLocation(node.parent)
      .getProperty(keyText(node.propertyName ?? node.name) ?? "");
    return [node.initializer, ...own([property?.valueDeclaration])];
  }
  if (ts.hasOnlyExpressionInitializer(node) || ts.isPropertySignature(node)) {
    const isConstant = ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const;
    return [
      ts.isPropertySignature(node) ? undefined : node.initializer,
      ...(ts.isParameter(node) ? argumentsFor(program, node) : []),
      ...(isConstant ? [] : valuesStoredIn(program, node)),
    ];
  }
  if (!ts.isExpression(node)) return [];
  if (ts.isIdentifier(node) || isMemberAccess(node)) return own(declarationsRead(checker, node));
  if (ts.isCallExpression(node)) {
    const [callee] = own([calledSignature(checker, node)?.declaration]);
    return callee ? resultsOf(callee) : [];
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (isFallback(node)) return [node.left, node.right];
  // Parentheses, a cast, `await`, a spread and their like pass their operand on.
  return "expression" in node && !ts.isNewExpression(node)
    ? [node.expression as ts.Node | undefined]
    : [];
}

function containersOf(node: ts.Node): Origins {
  if (isMemberAccess(node)) return [node.expression];
  if (ts.isCallExpression(node)) return [receiverOf(node)];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node))
    return node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
  if (ts.isBindingElement(node)) return [node.parent.parent];
  if (!ts.isParameter(node) && !ts.isVariableDeclaration(node)) return [];
  const user = node.parent.parent;
  if (ts.isCallExpression(user)) return [receiverOf(user)];
  return ts.isForOfStatement(user) ? [user.expression] : [];
}

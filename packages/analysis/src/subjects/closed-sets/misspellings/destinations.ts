import ts from "typescript";
import { MOST_NEARBY_STEPS } from "../../../base/index.ts";
import { followValue, type PathStep, receiversOf, RESULT, stepFrom } from "../../../flow/index.ts";
import { comparedWith, isCall, methodCallOn, wrapped } from "../../../syntax/index.ts";
import { declarationsRead, propertiesNamed } from "../../../types/index.ts";
import type { Use } from "../../../uses/index.ts";
import { type Destination, writtenTypes } from "./open-union.ts";

/** The places that a string reaches: at once, or through variables, objects, arrays and functions. */
export function destinationsOf(program: ts.Program, literal: ts.Expression): Destination[] {
  const checker = program.getTypeChecker();
  const { holders } = followValue(program, [{ node: literal, path: [] }], {
    passes: ["choices", "literals", "computedKeys", "methods", "arguments", "results"],
    redirect: ({ path }, { to }) => (ts.isEnumMember(to) ? [{ node: to, path }] : undefined),
    // A function that looks at the string may translate it before passing it on.
    chooseUses: (uses, declaration) => (isArgument(declaration) && uses.some(inspects) ? [] : uses),
    most: MOST_NEARBY_STEPS,
  });
  return holders
    .filter(({ node, path }) => !path.includes(RESULT) && !ts.isJsxExpression(node))
    .map(({ node, path }) =>
      path.reduce((whole, key) => partOf(checker, whole, key), destinationAt(checker, node)),
    );
}

function isArgument(declaration: ts.Declaration): boolean {
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  return ts.isParameter(root) && !isCall(root.parent.parent);
}

function inspects(use: Use): boolean {
  if (use.kind !== "read") return use.kind === "write";
  const { kind, to } = stepFrom(wrapped(use.at));
  return kind === "comparison" || ts.isElementAccessExpression(to) || !!methodCallOn(use.at);
}

function destinationAt(checker: ts.TypeChecker, node: ts.Expression): Destination {
  const outer = wrapped(node);
  const other = comparedWith(outer);
  return other
    ? {
        type: checker.getTypeAtLocation(other),
        nodes: writtenTypes(declarationsRead(checker, other)),
      }
    : { type: checker.getContextualType(node), nodes: writtenTypes(receiversOf(checker, outer)) };
}

function partOf(checker: ts.TypeChecker, { type }: Destination, key: PathStep): Destination {
  const whole = type?.getNonNullableType();
  if (typeof key !== "string") return { type: whole?.getNumberIndexType(), nodes: [] };
  const properties = propertiesNamed(checker, whole, key);
  return {
    type: properties[0] ? checker.getTypeOfSymbol(properties[0]) : whole?.getStringIndexType(),
    nodes: properties.flatMap(({ declarations }) => writtenTypes(declarations)),
  };
}

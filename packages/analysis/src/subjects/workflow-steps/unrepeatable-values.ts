import ts from "typescript";
import { valueOriginsOf } from "../../flow/index.ts";
import { LIBRARIES } from "../../libraries/index.ts";
import { isProjectFile } from "../../project/index.ts";
import {
  type Call,
  isCall,
  isFallback,
  isMemberAccess,
  keyOf,
  type MemberAccess,
  receiverOf,
  resultsOf,
} from "../../syntax/index.ts";
import { builtInName, calledSignature, callsOneOf, fieldsOf } from "../../types/index.ts";
import { usesOf } from "../../uses/index.ts";
import { UNREPEATABLE } from "../../words/index.ts";
import { textPartsOf } from "./text-parts.ts";

const SOURCES = [...UNREPEATABLE, ...LIBRARIES.flatMap(({ unrepeatable }) => unrepeatable ?? [])];

/** The call of the clock or of chance that a value is worked out from, each time that its code runs. */
export function unrepeatableSourceOf(program: ts.Program, value: ts.Node): ts.Node | undefined {
  const redirect = (node: ts.Node): Ingredients => ingredientsOf(program, node);
  return valueOriginsOf(program, value, { redirect }).find(
    (node) => isCall(node) && isSource(program, node),
  );
}

function isSource(program: ts.Program, call: Call): boolean {
  const name = builtInName(program, call);
  if (name === "Date") return !call.arguments?.length;
  if (name === "Date.now" || name === "Math.random") return true;
  return ts.isCallExpression(call) && callsOneOf(program.getTypeChecker(), call, SOURCES);
}

type Ingredients = readonly ts.Node[] | undefined;

function ingredientsOf(program: ts.Program, node: ts.Node): Ingredients {
  // An order's ID is born by chance too. What is passed in, awaited or kept in a record, as a
  // step's value is, can be the same in the next run.
  if (ts.isParameter(node) || ts.isAwaitExpression(node) || ts.isBindingElement(node)) return [];
  if (isMemberAccess(node)) return memberIngredientsOf(program.getTypeChecker(), node);
  // `savedId ?? randomUUID()` draws only in a first run.
  if (isFallback(node)) return [node.left];
  if (isCall(node)) return callIngredientsOf(program, node);
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isPrefixUnaryExpression(node)) return [node.operand];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node))
    return [...fieldsOf(program.getTypeChecker(), node).values()];
  if (ts.isVariableDeclaration(node) && !(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const)) {
    // `key += suffix` counts as well as `key = text`.
    const writes = usesOf(program, node).flatMap((use) =>
      use.kind === "write" && ts.isBinaryExpression(use.at.parent) ? use.at.parent.right : [],
    );
    return [...(node.initializer ? [node.initializer] : []), ...writes];
  }
  return textPartsOf(node);
}

function memberIngredientsOf(checker: ts.TypeChecker, access: MemberAccess): Ingredients {
  const { expression } = access;
  const key = keyOf(access);
  // An element, as in `text.split("T")[0]`.
  if (key === undefined) return ts.isCallExpression(expression) ? [expression] : [];
  const field = ts.isIdentifier(expression) ? fieldsOf(checker, expression).get(key) : undefined;
  return field ? [field] : [];
}

function callIngredientsOf(program: ts.Program, call: Call): Ingredients {
  const callee = calledSignature(program.getTypeChecker(), call)?.declaration;
  const isOwn = callee && isProjectFile(program, callee.getSourceFile());
  const receiver = ts.isCallExpression(call) ? receiverOf(call) : undefined;
  return [
    ...(receiver ? [receiver] : []),
    ...(call.arguments ?? []),
    ...(isOwn ? resultsOf(callee) : []),
  ];
}

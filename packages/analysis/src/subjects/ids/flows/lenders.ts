import ts from "typescript";
import { annotationOf, type Call, evolves, isCall, resultsOf } from "../../../syntax/index.ts";
import {
  argumentIndex,
  declarationsBehind,
  isGenericMember,
  isOfSimpleContainer,
  parameterAt,
  primitiveOf,
  propertiesNamed,
  receiverOrCallee,
  referentOf,
  signaturesOf,
  typeParametersIn,
  typeParametersOfCall,
  typeParametersOfResult,
} from "../../../types/index.ts";
import { leavesOf } from "../annotations.ts";
import { contentsOf } from "../brands.ts";
import { givenTo } from "./assignments.ts";
import { startsInCircle } from "./circles.ts";
import { propertiesAt, propertiesRead, readsProperties } from "./keyed-reads.ts";
import { keepsType, operandsKept } from "./pass-through.ts";
import { placesAlong, stepOf } from "./paths.ts";
import { unpackedBy } from "./tuples.ts";

/** Nodes that lend their type to another. */
interface Lenders {
  readonly sure?: readonly (ts.Node | undefined)[];
  readonly unsure?: readonly (ts.Node | undefined)[];
}

export function mayLend(node: ts.Node | undefined): node is ts.Node {
  return node !== undefined && !ts.isLiteralExpression(node);
}

/** The nodes from which an expression or a declaration takes its type, one step away. */
export function lendersOf(checker: ts.TypeChecker, node: ts.Node, isStart: boolean): Lenders {
  if (startsInCircle(checker, node)) return {};
  if (ts.isIdentifier(node)) {
    const symbol = referentOf(checker, node);
    return { sure: declarationsBehind(checker, symbol) };
  }
  if (ts.isPropertyAccessExpression(node))
    return memberLenders(checker, node.name, node.expression);
  if (ts.isElementAccessExpression(node)) {
    return ts.isStringLiteralLike(node.argumentExpression)
      ? memberLenders(checker, node.argumentExpression, node.expression)
      : { sure: [node.expression], unsure: elementLenders(checker, node) };
  }
  if (isCall(node)) return callLenders(checker, node);
  if (ts.isConditionalExpression(node)) return { sure: [node.whenTrue, node.whenFalse] };
  if (ts.isBinaryExpression(node)) return { sure: operandsKept(node) };
  if (ts.isArrayLiteralExpression(node)) {
    // It may be a tuple, of which only one element is read.
    return isStart || node.elements.length === 1
      ? { sure: node.elements }
      : { unsure: node.elements };
  }
  if (keepsType(node)) return { sure: [node.expression] };
  if (ts.isTypeQueryNode(node) || ts.isIndexedAccessTypeNode(node))
    return typeLenders(checker, node);
  return declarationLenders(checker, node);
}

function memberLenders(checker: ts.TypeChecker, name: ts.Node, holder: ts.Node): Lenders {
  const declarations = declarationsBehind(checker, checker.getSymbolAtLocation(name));
  const isGeneric = declarations.some(isGenericMember);
  return { sure: declarations, unsure: isGeneric ? [holder] : [] };
}

function elementLenders(checker: ts.TypeChecker, access: ts.ElementAccessExpression): ts.Node[] {
  const owner = checker.getTypeAtLocation(access.expression);
  const key = checker.getTypeAtLocation(access.argumentExpression);
  return holdersAmong(checker, propertiesAt(checker, owner, key));
}

/** The declarations of those properties whose types could be, or hold, a slot's. */
function holdersAmong(checker: ts.TypeChecker, properties: readonly ts.Symbol[]): ts.Node[] {
  return properties
    .filter((property) =>
      contentsOf(checker, checker.getTypeOfSymbol(property)).some(
        (type) => type.isIntersection() || primitiveOf(type),
      ),
    )
    .flatMap((property) => declarationsBehind(checker, property))
    .filter((node) => !ts.isPropertyAssignment(node) || mayLend(node.initializer));
}

function callLenders(checker: ts.TypeChecker, call: Call): Lenders {
  const signatures = signaturesOf(checker, call);
  const generic = signatures.flatMap((signature) =>
    feeders(checker, call, signature, typeParametersOfResult(signature)),
  );
  const declared = signatures.map(({ declaration }) => declaration);
  if (declared.some((fn) => fn && readsProperties(fn))) {
    generic.push(...holdersAmong(checker, propertiesRead(checker, call)));
  }
  return declared.every(isOfSimpleContainer)
    ? { sure: generic }
    : { sure: declared, unsure: generic };
}

/** The receiver and the arguments from which a call takes these type parameters. */
function feeders(
  checker: ts.TypeChecker,
  call: Call,
  signature: ts.Signature,
  variables: readonly ts.Node[],
): ts.Node[] {
  if (variables.length === 0) return [];
  const own = typeParametersOfCall(signature);
  const inferred = call.typeArguments ? [] : variables.filter((variable) => own.includes(variable));
  const fed = (call.arguments ?? []).filter((_, index) =>
    typeParametersIn(parameterAt(checker, signature, index)?.declaration).some((variable) =>
      inferred.includes(variable),
    ),
  );
  // `f.call(…)` infers from its `this`.
  const self = typeParametersIn(signature.thisParameter?.valueDeclaration);
  const isFromReceiver = variables.some(
    (variable) => !own.includes(variable) || self.includes(variable),
  );
  return isFromReceiver ? [receiverOrCallee(call), ...fed] : fed;
}

function declarationLenders(checker: ts.TypeChecker, node: ts.Node): Lenders {
  const type = annotationOf(node);
  if (type) return typeLenders(checker, type);
  if (ts.isFunctionLike(node)) return { sure: resultsOf(node) };
  if (ts.isShorthandPropertyAssignment(node)) return { sure: [node.name] };
  if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node) || ts.isJsxAttribute(node)) {
    return { sure: [node.initializer] };
  }
  if (ts.isVariableDeclaration(node)) {
    const loop = node.parent.parent;
    if (evolves(node) && ts.isIdentifier(node.name)) return { unsure: givenTo(checker, node.name) };
    return { sure: [ts.isForOfStatement(loop) ? loop.expression : node.initializer] };
  }
  if (ts.isBindingElement(node)) {
    const { parent: pattern } = node;
    const tuple = ts.isArrayBindingPattern(pattern) && !node.dotDotDotToken && unpackedBy(pattern);
    if (tuple) return { sure: [tuple.elements[pattern.elements.indexOf(node)], node.initializer] };
    const name = stepOf(node.propertyName ?? node.name);
    if (ts.isArrayBindingPattern(node.parent) || name === undefined)
      return { unsure: [node.parent.parent] };
    const properties = propertiesNamed(checker, checker.getTypeAtLocation(node.parent), name);
    const declarations = properties.flatMap((property) => declarationsBehind(checker, property));
    const isGeneric = declarations.some(isGenericMember);
    return {
      sure: [...declarations, node.initializer],
      unsure: isGeneric ? [node.parent.parent] : [],
    };
  }
  if (!ts.isParameter(node)) return {};
  const { sure = [], unsure = [] } = contextualLenders(checker, node);
  return { sure: [...sure, node.initializer], unsure };
}

function typeLenders(checker: ts.TypeChecker, type: ts.TypeNode): Lenders {
  const leaves = leavesOf(type);
  return {
    sure: leaves.flatMap((leaf) => borrowedBy(checker, leaf)),
    unsure: leaves.flatMap((leaf) => pickedBy(checker, leaf)),
  };
}

/** The declarations behind `Row["id"]` and `typeof id`. */
function borrowedBy(checker: ts.TypeChecker, leaf: ts.TypeNode): ts.Declaration[] {
  if (ts.isTypeQueryNode(leaf))
    return declarationsBehind(checker, checker.getSymbolAtLocation(leaf.exprName));
  if (!ts.isIndexedAccessTypeNode(leaf) || !ts.isLiteralTypeNode(leaf.indexType)) return [];
  const owner = checker.getTypeFromTypeNode(leaf.objectType);
  const properties = propertiesNamed(checker, owner, stepOf(leaf.indexType.literal) ?? "");
  return properties.flatMap((property) => declarationsBehind(checker, property));
}

/** The declarations behind `Row[keyof Row]`. */
function pickedBy(checker: ts.TypeChecker, leaf: ts.TypeNode): ts.Node[] {
  if (!ts.isIndexedAccessTypeNode(leaf) || ts.isLiteralTypeNode(leaf.indexType)) return [];
  const owner = checker.getTypeFromTypeNode(leaf.objectType);
  return holdersAmong(
    checker,
    propertiesAt(checker, owner, checker.getTypeFromTypeNode(leaf.indexType)),
  );
}

/** What gives a callback's parameter its values: `ids` in `ids.map((id) => …)`. */
export function contextualLenders(
  checker: ts.TypeChecker,
  parameter: ts.ParameterDeclaration,
): Lenders {
  const fn = parameter.parent;
  const declarations = expectedParameters(checker, parameter);
  const call = fn.parent;
  if (!isCall(call)) return { sure: declarations };
  const variables = declarations.flatMap(typeParametersIn);
  const generic = signaturesOf(checker, call)
    .flatMap((signature) => feeders(checker, call, signature, variables))
    .filter((feeder) => feeder !== fn);
  return declarations.every(isOfSimpleContainer)
    ? { sure: generic }
    : { sure: declarations, unsure: generic };
}

/** The parameters, in the type that a function is written to fit, that match one of its own. */
export function expectedParameters(
  checker: ts.TypeChecker,
  parameter: ts.ParameterDeclaration,
): ts.Declaration[] {
  const fn = parameter.parent;
  const isMethod = ts.isMethodDeclaration(fn) && ts.isObjectLiteralExpression(fn.parent);
  if (!isMethod && !ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) return [];
  const type = checker.getContextualType((isMethod ? fn.parent : fn) as ts.Expression);
  if (!type) return [];
  const path = [...(isMethod ? [stepOf(fn.name) ?? ""] : []), argumentIndex(parameter)];
  return placesAlong(checker, { declaration: undefined, type }, path).flatMap(({ declaration }) =>
    declaration && declaration !== parameter ? declaration : [],
  );
}

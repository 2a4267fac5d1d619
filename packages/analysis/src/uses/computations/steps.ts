import ts from "typescript";
import {
  contains,
  inferredBy,
  keyText,
  referencesToTypeParameter,
  typeParameterAt,
  typeParametersOf,
} from "../../syntax/index.ts";
import { declarationsBehind } from "../../types/index.ts";
import { alone, branchTaken, comparesWithText, membersCompared } from "./conditions.ts";
import {
  deeper,
  type Outcome,
  inContainer,
  type MemberKey,
  type Position,
  within,
} from "./position.ts";

/** A walk from a written type out through the types that are made of it. */
export interface Climb {
  readonly program: ts.Program;
  /** Goes on from another type that holds the changed one. */
  readonly go: (node: ts.Node, position: Position) => void;
  readonly inspect: (key: MemberKey) => void;
  /** Ends at a declaration, whose type holds the changed one. */
  readonly arrive: (position: Position) => void;
  /** What a generic does with an argument for one of its type parameters. */
  readonly effectOf: (parameter: ts.TypeParameterDeclaration, position: Position) => Outcome;
}

const { SyntaxKind } = ts;

const KEEPS_TYPE = new Set([
  SyntaxKind.HeritageClause,
  SyntaxKind.IntersectionType,
  SyntaxKind.NamedTupleMember,
  SyntaxKind.OptionalType,
  SyntaxKind.ParenthesizedType,
  SyntaxKind.RestType,
  SyntaxKind.TypePredicate,
  SyntaxKind.UnionType,
]);

/** Classifies the one construct that uses a type. What is not listed here inspects it. */
export function stepOut(climb: Climb, node: ts.Node, position: Position): void {
  const { parent } = node;
  const isItself = position.depth === 0 && position.content !== "function";
  const inspectItself = (): void => void (isItself && climb.inspect(position.key));
  if (KEEPS_TYPE.has(parent.kind)) climb.go(parent, position);
  else if (ts.isArrayTypeNode(parent) || ts.isTupleTypeNode(parent)) {
    const isWrapped = ts.isConditionalTypeNode(parent.parent) && alone(parent) === node;
    const isTested = isWrapped && parent.parent.checkType === parent;
    climb.go(parent, isTested ? position : inContainer(position));
  } else if (ts.isTypeOperatorNode(parent)) {
    if (parent.operator === SyntaxKind.KeyOfKeyword) inspectItself();
    else climb.go(parent, position);
  } else if (ts.isTemplateLiteralTypeSpan(parent)) inspectItself();
  else if (ts.isIndexedAccessTypeNode(parent)) {
    if (parent.indexType === node) inspectItself();
    else for (const inner of indexed(position, parent.indexType)) climb.go(parent, inner);
  } else if (ts.isConditionalTypeNode(parent)) stepIntoCondition(climb, node, parent, position);
  else if (ts.isMappedTypeNode(parent)) {
    if (parent.type === node) climb.go(parent, mapped(parent, position));
    else inspectItself();
  } else if (ts.isTypeParameterDeclaration(parent)) {
    if (ts.isMappedTypeNode(parent.parent)) inspectItself();
    else if (parent.default !== node) climb.arrive(position);
    else for (const use of referencesToTypeParameter(parent)) climb.go(use, position);
  } else if (takesTypeArguments(parent)) stepIntoGeneric(climb, node, parent, position);
  else if (ts.isTypeNode(parent) && !ts.isFunctionLike(parent)) climb.inspect(position.key);
  else stepIntoDeclaration(climb, node, position);
}

function indexed(position: Position, index: ts.TypeNode): Position[] {
  const literal = ts.isLiteralTypeNode(index) ? index.literal : undefined;
  const isElement =
    index.kind === SyntaxKind.NumberKeyword || (literal && ts.isNumericLiteral(literal));
  if (isElement) return [inContainer(position)];
  return within(position, keyText(literal) ?? typeParameterAt(index) ?? index);
}

/** In `{ [K in keyof T]: T[K] }` each type goes back under its name, with its declaration. */
function mapped({ typeParameter, nameType }: ts.MappedTypeNode, position: Position): Position {
  const { constraint } = typeParameter;
  const keys = (constraint && typeParameterAt(constraint)?.constraint) ?? constraint;
  const keepsNames =
    keys !== undefined &&
    ts.isTypeOperatorNode(keys) &&
    (!nameType || picksOnly(nameType, typeParameter));
  const isBack = keepsNames && position.key === typeParameter;
  return deeper(isBack ? { depth: position.depth, content: position.content } : position);
}

/** Whether the `as` of a mapped type only leaves keys out. */
function picksOnly(name: ts.TypeNode, key: ts.TypeParameterDeclaration): boolean {
  if (ts.isConditionalTypeNode(name))
    return picksOnly(name.trueType, key) && picksOnly(name.falseType, key);
  return name.kind === SyntaxKind.NeverKeyword || typeParameterAt(name) === key;
}

function stepIntoCondition(
  climb: Climb,
  node: ts.Node,
  condition: ts.ConditionalTypeNode,
  position: Position,
): void {
  const checker = climb.program.getTypeChecker();
  const isItself = position.depth === 0 && position.content !== "function";
  if (position.depth > 0 && (node === condition.extendsType || node === condition.checkType)) {
    for (const key of membersCompared(climb.program, condition, node, position))
      climb.inspect(position.isDetached ? position.key : key);
  }
  if (node === condition.extendsType) {
    if (isItself && comparesWithText(checker, condition)) climb.inspect(position.key);
  } else if (node !== condition.checkType) climb.go(condition, position);
  else {
    const branch = isItself ? branchTaken(checker, condition, position.content) : "same";
    if (!branch) climb.inspect(position.key);
    for (const variable of branch === "false" ? [] : inferredBy(condition)) {
      for (const inner of inferredAt(variable.parent, condition, position)) {
        for (const use of referencesToTypeParameter(variable)) climb.go(use, inner);
      }
    }
  }
}

/** Where the changed type lies in what an `infer` takes out of the tested type. */
function inferredAt(
  node: ts.Node,
  condition: ts.ConditionalTypeNode,
  tested: Position,
): Position[] {
  const { parent } = node;
  if (!contains(alone(condition.extendsType), parent)) return [tested];
  return inferredAt(parent, condition, tested).flatMap((outer) => {
    if (ts.isTypeLiteralNode(parent)) return within(outer, keyText((node as ts.TypeElement).name));
    if (ts.isMappedTypeNode(parent) || isRecord(parent)) return within(outer, undefined);
    // A generic holds its argument in members of its own, which are not the changed one.
    const mayBeMember = ts.isTypeReferenceNode(parent) && outer.depth > 1;
    return mayBeMember ? [outer, ...within(outer, undefined)] : [inContainer(outer)];
  });
}

export function isRecord(type: ts.Node): boolean {
  return ts.isTypeReferenceNode(type) && type.typeName.getText() === "Record";
}

type Generic = ts.TypeReferenceNode | ts.ExpressionWithTypeArguments | ts.ImportTypeNode;

function takesTypeArguments(node: ts.Node): node is Generic {
  return (
    ts.isTypeReferenceNode(node) ||
    ts.isExpressionWithTypeArguments(node) ||
    ts.isImportTypeNode(node)
  );
}

function stepIntoGeneric(climb: Climb, node: ts.Node, generic: Generic, position: Position): void {
  const checker = climb.program.getTypeChecker();
  const given: readonly ts.Node[] = generic.typeArguments ?? [];
  const declarations = declarationsBehind(checker, checker.getSymbolAtLocation(nameOf(generic)));
  const variables = declarations.flatMap((it) => typeParametersOf(it)[given.indexOf(node)] ?? []);
  // With no declaration at all, the type is `any`.
  if (variables.length === 0 && declarations.length > 0) climb.inspect(position.key);
  if (variables.some((variable) => isContainer(climb.program, variable.parent))) {
    climb.go(generic, inContainer(position));
    return;
  }
  for (const variable of variables) {
    const keyHere = (key: MemberKey): MemberKey => {
      if (position.isDetached) return position.key;
      const own = typeParametersOf(variable.parent).findIndex((other) => other === key);
      const argument = generic.typeArguments?.[own];
      if (!argument) return typeof key === "string" ? key : undefined;
      const literal = ts.isLiteralTypeNode(argument) ? keyText(argument.literal) : undefined;
      return literal ?? typeParameterAt(argument) ?? argument;
    };
    const { inspected, results } = climb.effectOf(variable, position);
    for (const key of inspected) climb.inspect(keyHere(key));
    for (const result of results) {
      const isDetached = position.isDetached ?? result.isDetached;
      climb.go(generic, isDetached ? { ...result, isDetached, key: keyHere(result.key) } : result);
    }
  }
}

function nameOf(generic: Generic): ts.Node {
  if (ts.isTypeReferenceNode(generic)) return generic.typeName;
  return ts.isImportTypeNode(generic) ? (generic.qualifier ?? generic) : generic.expression;
}

/** The standard library's interfaces only store and return what they are given. */
export function isContainer(program: ts.Program, declaration: ts.Node): boolean {
  return (
    ts.isInterfaceDeclaration(declaration) &&
    program.isSourceFileDefaultLibrary(declaration.getSourceFile())
  );
}

/** Steps from an annotation to its member or parameter, and from there to what has that. */
function stepIntoDeclaration(climb: Climb, node: ts.Node, position: Position): void {
  const { parent } = node;
  if (ts.isParameter(parent)) {
    const isKey = ts.isIndexSignatureDeclaration(parent.parent);
    if (isKey && position.depth === 0) climb.inspect(position.key);
    else climb.go(parent, position);
  } else if (ts.isFunctionLike(parent)) {
    const isFunction = position.depth === 0 && !ts.isAccessor(parent);
    const isSignature = isFunction && !ts.isIndexSignatureDeclaration(parent);
    climb.go(parent, isSignature ? { ...position, content: "function" } : position);
  } else if (ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent)) {
    climb.go(parent, position);
  } else climb.arrive(position);
}

/** Steps from a member to the type that has it. */
export function stepToOwner(climb: Climb, member: ts.Node, position: Position): void {
  const outer = (member as ts.NamedDeclaration).name ? deeper(position) : position;
  if (ts.isTypeLiteralNode(member.parent)) climb.go(member.parent, outer);
  else climb.arrive(outer);
}

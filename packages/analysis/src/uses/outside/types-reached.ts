import ts from "typescript";
import type { Depth, TypesRead } from "../../libraries/index.ts";
import { isRepositoryFile } from "../../project/index.ts";
import { type Call, childrenOf, isCall, isPrivate, resultsOf } from "../../syntax/index.ts";
import { declarationsAt, declarationsBehind } from "../../types/index.ts";

const DEPTHS: readonly Depth[] = ["outline", "data", "everything"];

/**
 * The declarations and written types on which the types of a reading's roots depend. It follows
 * code and not the checker's types, since a `string` does not say which declaration it came from.
 */
export function nodesReached(
  program: ts.Program,
  { roots, depth }: TypesRead,
): ReadonlySet<ts.Node> {
  const checker = program.getTypeChecker();
  const reached = new Map<ts.Node, Depth>();
  const pending = roots.map((node) => ({ node, depth }));
  for (const { node, depth } of pending) {
    const known = reached.get(node);
    if (known && DEPTHS.indexOf(known) >= DEPTHS.indexOf(depth)) continue;
    if (!isRepositoryFile(program, node.getSourceFile())) continue;
    reached.set(node, depth);
    const next = depth === "outline" && looksInside(node) ? "data" : depth;
    for (const part of partsOf(checker, node, next))
      if (part) pending.push({ node: part, depth: next });
  }
  return new Set(reached.keys());
}

/** The compiler works these out from an object's members before any tool sees them. */
function looksInside(node: ts.Node): boolean {
  return (
    ts.isIndexedAccessTypeNode(node) ||
    ts.isConditionalTypeNode(node) ||
    (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword)
  );
}

type Parts = readonly (ts.Node | undefined)[];

function partsOf(checker: ts.TypeChecker, node: ts.Node, depth: Depth): Parts {
  if (ts.isIdentifier(node)) return declarationsBehind(checker, checker.getSymbolAtLocation(node));
  if (ts.isQualifiedName(node)) return [node.right];
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return membersOf(node, depth);
  if (ts.isFunctionLike(node) && !ts.isTypeNode(node) && !ts.isIndexSignatureDeclaration(node)) {
    const inputs = depth === "everything" || ts.isSetAccessor(node) ? node.parameters : [];
    return [
      ...(node.typeParameters ?? []),
      ...inputs,
      ...(node.type ? [node.type] : resultsOf(node)),
    ];
  }
  if (ts.isShorthandPropertyAssignment(node)) {
    return declarationsBehind(checker, checker.getShorthandAssignmentValueSymbol(node));
  }
  if (ts.isBindingElement(node)) return sourcesOfBinding(checker, node);
  if (ts.hasOnlyExpressionInitializer(node)) {
    const loop = node.parent.parent;
    const listed = ts.isForOfStatement(loop) ? loop.expression : undefined;
    return [(node as { type?: ts.TypeNode }).type ?? node.initializer ?? listed];
  }
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.filter(declaresType);
  if (ts.isExportDeclaration(node) && !node.exportClause && node.moduleSpecifier) {
    return declarationsBehind(checker, checker.getSymbolAtLocation(node.moduleSpecifier));
  }
  if (ts.isExpression(node)) return sourcesOfValue(checker, node);
  return childrenOf(node);
}

function declaresType(statement: ts.Statement): boolean {
  return (
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isVariableStatement(statement) ||
    ts.isModuleDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement)
  );
}

function membersOf(owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration, depth: Depth): Parts {
  if (depth === "outline") return [];
  const members: readonly (ts.ClassElement | ts.TypeElement)[] = owner.members;
  const shown = members.flatMap((member): Parts => {
    if (ts.isClassStaticBlockDeclaration(member)) return [];
    if (depth === "everything") return [member];
    if (ts.isConstructorDeclaration(member)) {
      return member.parameters.filter(
        (each) => ts.isParameterPropertyDeclaration(each, member) && !isPrivate(each),
      );
    }
    const isMethod = ts.isMethodDeclaration(member) || ts.isMethodSignature(member);
    return isMethod || isPrivate(member) ? [] : [member];
  });
  return [...(owner.typeParameters ?? []), ...(owner.heritageClauses ?? []), ...shown];
}

function sourcesOfBinding(checker: ts.TypeChecker, element: ts.BindingElement): Parts {
  const key = element.propertyName ?? element.name;
  const members = ts.isIdentifier(key) ? declarationsAt(checker, key) : [];
  const others = members.filter((member) => member !== element);
  return [
    element.initializer,
    ...others,
    isSelfContained(others) ? undefined : element.parent.parent,
  ];
}

/** Where the type of an expression comes from. */
function sourcesOfValue(checker: ts.TypeChecker, value: ts.Expression): Parts {
  if (ts.isAssertionExpression(value) && !ts.isConstTypeReference(value.type)) return [value.type];
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse];
  if (ts.isTemplateExpression(value) || ts.isPrefixUnaryExpression(value)) return [];
  if (ts.isBinaryExpression(value)) {
    const { flags } = checker.getTypeAtLocation(value);
    const isComputed = value.operatorToken.kind === ts.SyntaxKind.PlusToken;
    return isComputed || flags & ts.TypeFlags.BooleanLike ? [] : [value.left, value.right];
  }
  if (ts.isPropertyAccessExpression(value)) {
    const members = declarationsAt(checker, value.name);
    return isSelfContained(members) ? members : [...members, value.expression];
  }
  if (value.kind === ts.SyntaxKind.ThisKeyword) return [ts.findAncestor(value, ts.isClassLike)];
  return isCall(value) ? sourcesOfCall(checker, value) : childrenOf(value);
}

function sourcesOfCall(checker: ts.TypeChecker, call: Call): Parts {
  const callee = checker.getResolvedSignature(call)?.declaration;
  const given = call.typeArguments ?? (callee?.typeParameters ? call.arguments : undefined) ?? [];
  return [call.expression, ts.isNewExpression(call) ? undefined : callee, ...given];
}

/** Whether members have their type whatever holds them: no type parameter is in reach. */
function isSelfContained(members: readonly ts.Node[]): boolean {
  const isGeneric = (node: ts.Node): boolean => "typeParameters" in node && !!node.typeParameters;
  return members.length > 0 && !members.some(({ parent }) => ts.findAncestor(parent, isGeneric));
}

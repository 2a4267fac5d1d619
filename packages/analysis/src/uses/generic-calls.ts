import ts from "typescript";
import { append, cachedPer, cachedWithin } from "../base/index.ts";
import {
  keyOf,
  keyText,
  lastName,
  nodesOfKind,
  typeParametersOf,
  unwrapped,
  walk,
} from "../syntax/index.ts";
import { declarationsBehind } from "../types/index.ts";
import { membersAt } from "./members-at.ts";

export type Invocation = ts.CallExpression | ts.NewExpression | ts.JsxOpeningLikeElement;

/** The types that a call gives to its signature's type parameters, written or inferred. */
export function typeArgumentsOf(
  checker: ts.TypeChecker,
  signature: ts.Signature,
): readonly ts.Type[] {
  if ("getTypeArgumentsForResolvedSignature" in checker)
    return checker.getTypeArgumentsForResolvedSignature(signature) ?? [];
  // Releases without that method all keep the arguments here.
  const { mapper } = signature as { mapper?: { target?: ts.Type; targets?: ts.Type[] } };
  return mapper?.targets ?? (mapper?.target ? [mapper.target] : []);
}

/**
 * A file's calls that may go to a generic of which `matters` holds. Resolving every call is most
 * of what `tsc` does, so a method is resolved only if such a generic bears its name.
 */
export function callsOfGenerics(
  program: ts.Program,
  file: ts.SourceFile,
  matters: (program: ts.Program, generic: ts.Node) => boolean,
): Invocation[] {
  const checker = program.getTypeChecker();
  const { CallExpression, JsxOpeningElement, JsxSelfClosingElement, NewExpression } = ts.SyntaxKind;
  return [CallExpression, NewExpression, JsxOpeningElement, JsxSelfClosingElement]
    .flatMap((kind) => nodesOfKind<Invocation>(file, kind as Invocation["kind"]))
    .filter((call) => {
      const callee = ts.isJsxOpeningLikeElement(call) ? call.tagName : call.expression;
      if (!ts.isExpression(callee) || (call.typeArguments ?? givenTo(call)).length === 0)
        return false;
      const anyMatters = (generics: readonly ts.Node[]): boolean =>
        generics.some((generic) => matters(program, generic));
      const name = keyOf(callee);
      if (name !== undefined && !anyMatters(genericsNamed(program, name))) return false;
      const written = ts.isIdentifier(callee) ? functionsBehind(checker, callee) : undefined;
      return (
        (written === undefined || anyMatters(written)) &&
        (!!call.typeArguments || givenTo(call).some((value) => mayHoldMembers(program, value))) &&
        (written !== undefined || anyMatters(signaturesAt(checker, callee)))
      );
    });
}

function givenTo(call: Invocation): readonly ts.Node[] {
  if (!ts.isJsxOpeningLikeElement(call)) return call.arguments ?? [];
  if (/^[a-z][^.]*$/.test(call.tagName.getText())) return [];
  return call.attributes.properties.flatMap((attribute) => {
    if (ts.isJsxSpreadAttribute(attribute)) return attribute.expression;
    const { initializer } = attribute;
    return (initializer && ts.isJsxExpression(initializer) && initializer.expression) || [];
  });
}

/** Whether a value's type may have a member of the project's in it. It resolves no call. */
function mayHoldMembers(program: ts.Program, value: ts.Node): boolean {
  const inner = ts.isExpression(value) ? unwrapped(value) : value;
  if (ts.isConditionalExpression(inner))
    return [inner.whenTrue, inner.whenFalse].some((branch) => mayHoldMembers(program, branch));
  if (ts.isObjectLiteralExpression(inner)) {
    return inner.properties.some(
      (each) => !ts.isPropertyAssignment(each) || !ts.isLiteralExpression(each.initializer),
    );
  }
  if (ts.isArrowFunction(inner)) {
    const isTyped = [inner, ...inner.parameters].some(({ type }) => type);
    return isTyped || !ts.isBlock(inner.body) || /\breturn\b/.test(inner.body.getText());
  }
  if (ts.isIdentifier(inner) || ts.isPropertyAccessExpression(inner)) {
    const type = program.getTypeChecker().getTypeAtLocation(inner);
    return membersAt(program, type, 1).length > 0;
  }
  return !ts.isLiteralExpression(inner) && !HOLDS_NOTHING.has(inner.kind);
}

const HOLDS_NOTHING = new Set([
  ts.SyntaxKind.FalseKeyword,
  ts.SyntaxKind.JsxElement,
  ts.SyntaxKind.JsxFragment,
  ts.SyntaxKind.JsxSelfClosingElement,
  ts.SyntaxKind.NullKeyword,
  ts.SyntaxKind.PrefixUnaryExpression,
  ts.SyntaxKind.TemplateExpression,
  ts.SyntaxKind.TrueKeyword,
]);

/** The functions that a name declares, where it does so in plain sight. */
function functionsBehind(checker: ts.TypeChecker, name: ts.Identifier): ts.Node[] | undefined {
  const values = declarationsBehind(checker, checker.getSymbolAtLocation(name)).map((node) =>
    ts.isVariableDeclaration(node) ? (node.type ?? node.initializer ?? node) : node,
  );
  return values.every((node) => ts.isFunctionLike(node) || ts.isClassLike(node))
    ? values
    : undefined;
}

function signaturesAt(checker: ts.TypeChecker, callee: ts.Expression): ts.Node[] {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(callee));
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  return signatures.flatMap(({ declaration }) => declaration ?? []);
}

/** The generics that a member of some name may be, in the project or in any dependency. */
const genericsNamed = cachedWithin((program: ts.Program, name: string): readonly ts.Node[] => {
  const names = new Set([name]);
  const generics: ts.Node[] = [];
  for (const each of names) {
    for (const meaning of meaningsIn(program).get(each) ?? []) {
      if (typeof meaning === "string") names.add(meaning);
      else generics.push(meaning);
    }
  }
  return generics;
});

/** A generic, or the name of a type or a value that may lead to one. */
type Meaning = ts.Node | string;

const meaningsIn = cachedPer((program: ts.Program): ReadonlyMap<string, readonly Meaning[]> => {
  const files = program.getSourceFiles().map(meaningsOf);
  const meanings = new Map<string, Meaning[]>();
  for (const { generics } of files)
    for (const [name, node] of generics) append(meanings, name, node);
  // Two steps reach `pick: Picker`, where `type Picker = typeof pick`.
  for (let step = 0; step < 2; step++) {
    for (const { links } of files) {
      for (const [target, names] of links) {
        if (meanings.has(target)) for (const name of names) append(meanings, name, target);
      }
    }
  }
  return meanings;
});

const meaningsOf = cachedPer((file: ts.SourceFile) => {
  const generics: [string, ts.Node][] = [];
  const links = new Map<string, string[]>();
  walk(file, (node) => {
    const isGeneric = ts.isFunctionLike(node) || ts.isClassLike(node);
    const target = isGeneric ? undefined : targetOf(node);
    if (target === undefined && !(isGeneric && typeParametersOf(node).length > 0))
      return !file.isDeclarationFile || !ts.isParameter(node);
    const name = keyText(ts.findAncestor(node, isNamed)?.name);
    if (name !== undefined && target === undefined) generics.push([name, node]);
    else if (name !== undefined && target !== undefined) append(links, target, name);
    return true;
  });
  return { generics, links };
});

function isNamed(node: ts.Node): node is ts.NamedDeclaration {
  return (node as ts.NamedDeclaration).name !== undefined;
}

/** The name that a declaration takes all of its type from. */
function targetOf(node: ts.Node): string | undefined {
  if (ts.isExportSpecifier(node)) return node.propertyName?.text;
  const isHolder =
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isTypeAliasDeclaration(node);
  if (!isHolder) return undefined;
  const { type, initializer } = node as Partial<ts.VariableDeclaration>;
  if (!type) return initializer && lastName(initializer)?.text;
  const name = ts.isTypeReferenceNode(type)
    ? type.typeName
    : ts.isTypeQueryNode(type) && type.exprName;
  return name ? (ts.isIdentifier(name) ? name : name.right).text : undefined;
}

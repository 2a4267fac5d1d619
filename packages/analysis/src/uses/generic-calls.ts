import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { append } from "../multimap.ts";
import { declarationsBehind } from "../project/declarations.ts";
import { keyOf } from "../syntax/callees.ts";
import { nodesOfKind } from "../syntax/file-index.ts";
import { keyText, lastName } from "../syntax/names.ts";
import { typeParametersOf } from "../syntax/type-parameters.ts";
import { walk } from "../syntax/walk.ts";
import { objectTypeAt } from "../written-types/written-type.ts";

export type Invocation = ts.CallExpression | ts.NewExpression | ts.JsxOpeningLikeElement;

/** The type parameters that a call settles, as opposed to those that its receiver brings. */
export function ownTypeParameters(fn: ts.Node | undefined): readonly ts.TypeParameterDeclaration[] {
  if (!fn) return [];
  return typeParametersOf(ts.isConstructorDeclaration(fn) ? fn.parent : fn);
}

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
      if (!ts.isExpression(callee) || !(call.typeArguments ?? mayInfer(call))) return false;
      const anyMatters = (generics: readonly ts.Node[]): boolean =>
        generics.some((generic) => matters(program, generic));
      const name = keyOf(callee);
      if (name !== undefined && !anyMatters(genericsNamed(program, name))) return false;
      const written = ts.isIdentifier(callee) ? functionsBehind(checker, callee) : undefined;
      return anyMatters(written ?? signaturesAt(checker, callee));
    });
}

function mayInfer(call: Invocation): boolean {
  if (ts.isJsxOpeningLikeElement(call))
    return call.attributes.properties.length > 0 && !/^[a-z][^.]*$/.test(call.tagName.getText());
  return call.arguments?.some((argument) => !ts.isLiteralExpression(argument)) ?? false;
}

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
  const type = checker.getNonNullableType(objectTypeAt(checker, callee));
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

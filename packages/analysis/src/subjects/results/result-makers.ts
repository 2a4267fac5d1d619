import ts from "typescript";
import { cachedPer, cachedWithin } from "../../base/index.ts";
import { keyOf, walk, withoutParentheses } from "../../syntax/index.ts";

const spellsResult = cachedPer(({ text }: ts.SourceFile): boolean =>
  /\b(?:ok|success)["']?\s*[:=]\s*false\b|\bisErr\b/.test(text),
);

/** The files that can know of Results. The platform's own declarations only pass them on. */
const filesOf = cachedPer((program: ts.Program): readonly ts.SourceFile[] =>
  program
    .getSourceFiles()
    .filter(
      (file) =>
        !program.isSourceFileDefaultLibrary(file) &&
        !/\/node_modules\/(?:@types\/node|undici-types)\//.test(file.fileName),
    ),
);

/** Whether any file could declare a Result. Where none does, no call needs a type. */
export const mayHaveResults = cachedPer((program: ts.Program): boolean =>
  filesOf(program).some(spellsResult),
);

/**
 * Whether a call could give a Result, judging by syntax alone. Most method calls cannot, since no
 * member of that name returns an object, and the type of a receiver is costly to find.
 */
export function mayMakeResult(program: ts.Program, call: ts.CallExpression): boolean {
  const callee = withoutParentheses(call.expression);
  if (ts.isFunctionLike(callee)) return mayGiveObject(callee);
  const method = keyOf(callee);
  if (method !== undefined) return isMakerName(program, method);
  return callee.kind !== ts.SyntaxKind.SuperKeyword && callee.kind !== ts.SyntaxKind.ImportKeyword;
}

const isMakerName = cachedWithin((program: ts.Program, name: string): boolean =>
  filesOf(program).some((file) => makerNamesIn(file).has(name)),
);

const makerNamesIn = cachedPer((file: ts.SourceFile): ReadonlySet<string> => {
  const names = new Set<string>();
  walk(file, (node) => {
    if (ts.isImportDeclaration(node)) return false;
    // The keys of `Record<"save" | "load", Handler>`.
    if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal))
      names.add(node.literal.text);
    const name = isMemberOrExport(node) ? node.name : undefined;
    if (name && "text" in name && mayGiveObject(node)) names.add(name.text);
    return true;
  });
  return names;
});

function isMemberOrExport(node: ts.Node): node is ts.NamedDeclaration {
  return (
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isExportSpecifier(node) ||
    (ts.isParameter(node) && !!node.modifiers) ||
    (ts.isVariableDeclaration(node) && !ts.isBlock(node.parent.parent.parent ?? node))
  );
}

/** Whether calling what the node declares might give an object. */
function mayGiveObject(node: ts.Node): boolean {
  const { type, initializer, body } = node as Partial<
    Record<"type" | "initializer" | "body", ts.Node>
  >;
  if (!ts.isFunctionLike(node) || ts.isAccessor(node)) {
    const value = type ?? initializer;
    return !value || (ts.isFunctionLike(value) ? mayGiveObject(value) : !isPlain(value));
  }
  if (type) return !isPlain(type);
  if (!body || !ts.isBlock(body)) return true;
  let returnsValue = false;
  walk(body, (inner) => {
    returnsValue ||= ts.isReturnStatement(inner) && !!inner.expression;
    return !returnsValue && !ts.isExpression(inner) && !ts.isFunctionLike(inner);
  });
  return returnsValue;
}

const PLAIN = new Set([
  ts.SyntaxKind.AnyKeyword,
  ts.SyntaxKind.BooleanKeyword,
  ts.SyntaxKind.NeverKeyword,
  ts.SyntaxKind.NumberKeyword,
  ts.SyntaxKind.StringKeyword,
  ts.SyntaxKind.TypePredicate,
  ts.SyntaxKind.UndefinedKeyword,
  ts.SyntaxKind.UnknownKeyword,
  ts.SyntaxKind.VoidKeyword,
]);

function isPlain(type: ts.Node): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.every(isPlain);
  const isPromise =
    ts.isTypeReferenceNode(type) && /^Promise(?:Like)?$/.test(type.typeName.getText());
  return isPromise ? !!type.typeArguments?.every(isPlain) : PLAIN.has(type.kind);
}

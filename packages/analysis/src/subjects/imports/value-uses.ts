import ts from "typescript";
import { namesIn, nodesOfKind } from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { isInDecoratorMetadata } from "./decorator-metadata.ts";

/**
 * Whether emitted code needs an imported name. If it does not, the compiler drops the import.
 * `typeExports` are the file's export specifiers and default exports that name only a type.
 */
export function isUsedAsValue(
  program: ts.Program,
  binding: ts.Identifier,
  typeExports: ReadonlySet<ts.Node>,
): boolean {
  return (
    isJsxFactory(program, binding) ||
    valueUses(program, binding).some((use) => !typeExports.has(use.parent))
  );
}

/** The places where an imported name may stand for a value. */
export function valueUses(program: ts.Program, binding: ts.Identifier): ts.Identifier[] {
  const checker = program.getTypeChecker();
  const symbol = checker.getSymbolAtLocation(binding);
  if (!symbol) return [];
  const options = program.getCompilerOptions();
  const isInMetadata = (use: ts.Identifier): boolean =>
    isInDecoratorMetadata(checker, use, options) &&
    (resolveAlias(checker, symbol).flags & ts.SymbolFlags.Value) !== 0;
  return namesIn(binding.getSourceFile(), binding.text)
    .filter(ts.isIdentifier)
    .filter((use) => use !== binding && (isEmitted(use) || isInMetadata(use)))
    .filter((use) => symbolsAt(checker, use).includes(symbol));
}

function symbolsAt(checker: ts.TypeChecker, use: ts.Identifier): (ts.Symbol | undefined)[] {
  const { parent } = use;
  const isNamedByScope =
    ts.isExportSpecifier(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    (ts.isQualifiedName(parent) && parent.left === use);
  const { Alias, Value } = ts.SymbolFlags;
  return [
    checker.getSymbolAtLocation(use),
    isNamedByScope ? checker.resolveName(use.text, use, Value | Alias, false) : undefined,
  ];
}

function isEmitted(use: ts.Identifier): boolean {
  const { parent } = use;
  if (ts.isImportSpecifier(parent)) return false;
  if (ts.isExportSpecifier(parent)) {
    const { isTypeOnly, moduleSpecifier } = parent.parent.parent;
    const isLocalName = (parent.propertyName ?? parent.name) === use && !moduleSpecifier;
    return isLocalName && !isTypeOnly && !parent.isTypeOnly;
  }
  return !ts.findAncestor(parent, isErased);
}

function isErased(node: ts.Node): boolean {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  // This kind of type node is also the `Base<T>` that a class extends, and the value `make<T>`.
  if (ts.isExpressionWithTypeArguments(node)) return false;
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return true;
  const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined;
  return !!modifiers?.some(
    ({ kind }) =>
      (kind === ts.SyntaxKind.DeclareKeyword && !ts.isPropertyDeclaration(node)) ||
      (kind === ts.SyntaxKind.AbstractKeyword && !ts.isClassLike(node)),
  );
}

/** Classic JSX calls `React.createElement`, or a factory of the project's choice, unseen. */
function isJsxFactory(program: ts.Program, binding: ts.Identifier): boolean {
  const file = binding.getSourceFile();
  if (file.languageVariant !== ts.LanguageVariant.JSX) return false;
  const { jsx, jsxFactory, jsxFragmentFactory, reactNamespace } = program.getCompilerOptions();
  const header = file.text.slice(0, file.getStart());
  const pragma = (name: string): string | undefined =>
    new RegExp(String.raw`@${name}\s+([\w$]+)`, "i").exec(header)?.[1];
  const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
  if ((pragma("jsxRuntime") ?? (isAutomatic ? "automatic" : "classic")) !== "classic") return false;

  const { JsxOpeningElement, JsxOpeningFragment, JsxSelfClosingElement } = ts.SyntaxKind;
  const has = (kind: ts.SyntaxKind): boolean => nodesOfKind(file, kind).length > 0;
  const factory = pragma("jsx") ?? jsxFactory ?? reactNamespace ?? "React";
  const fragment = pragma("jsxFrag") ?? jsxFragmentFactory ?? factory;
  const needed = has(JsxOpeningFragment)
    ? [factory, fragment]
    : [JsxOpeningElement, JsxSelfClosingElement].filter(has).map(() => factory);
  return needed.some((name) => name.split(".")[0] === binding.text);
}

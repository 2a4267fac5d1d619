import ts from "typescript";
import { firstFrom } from "../../binary-search.ts";
import { cachedWithin } from "../../cache.ts";
import { append, groupBy } from "../../multimap.ts";
import { declarationsAt, propertiesNamed } from "../../project/declarations.ts";
import { projectFiles } from "../../project/files.ts";
import { filesThatSee } from "../../project/importers.ts";
import { isCall } from "../../syntax/callees.ts";
import { type Name, namesIn } from "../../syntax/file-index.ts";
import { userOfTemplate } from "../../uses/index.ts";
import { writtenSignatures } from "../../written-types/written-type.ts";
import { parameterAt, signaturesOf, variablesOf } from "./calls.ts";
import { type Search, spelledIn } from "./search.ts";

/**
 * The names that use a declaration. Hundreds of declarations share a name such as `roomId`, so
 * each name is resolved once for them all, and a local is sought in its own scope alone.
 */
export function usesOf(search: Search, declaration: ts.NamedDeclaration): readonly Name[] {
  const { name } = declaration;
  const text =
    name && (ts.isMemberName(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
  const node: ts.Node = declaration;
  const isMember =
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node);
  const isProperty = isMember || ts.isParameterPropertyDeclaration(node, node.parent);
  const asMember = isProperty && text ? memberUses(search, text, declaration) : [];
  if (isMember) return asMember.filter((use) => use !== name);

  const scope = ts.findAncestor(node.parent, ts.isFunctionLike);
  const uses =
    scope && text
      ? localUses(search.program, declaration, scope, text)
      : moduleUses(search, declaration, text);
  return [...new Set([...asMember, ...uses])].filter((use) => use !== name);
}

function localUses(
  program: ts.Program,
  declaration: ts.Declaration,
  scope: ts.Node,
  text: string,
): Name[] {
  const checker = program.getTypeChecker();
  const names = namesIn(scope.getSourceFile(), text);
  return names.slice(firstFrom(names, scope.pos), firstFrom(names, scope.end)).filter((name) => {
    if (!ts.isIdentifier(name)) return false;
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
    if (!isShorthand && (namesMember(name) || declares(name))) return false;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return symbol?.declarations?.includes(declaration);
  });
}

function moduleUses(search: Search, declaration: ts.Declaration, text: string | undefined): Name[] {
  const spellings = new Set(text === undefined ? [] : [text]);
  const uses: Name[] = [];
  const addDefaultImports = (): void => {
    for (const name of defaultImports(search, "", declaration)) spellings.add(name.text);
    spellings.add("default");
  };
  const isDefault = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Default;
  if (isDefault || ts.isExportAssignment(declaration)) addDefaultImports();
  for (const spelling of spellings) {
    for (const use of valueUses(search, spelling, declaration)) {
      const { parent } = use;
      uses.push(use);
      if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent))
        spellings.add(parent.name.text);
      if (ts.isExportAssignment(parent) || spellings.has("default")) addDefaultImports();
    }
  }
  return uses;
}

/** Resolves some names once each, and only in files that can see a declaration that is asked about. */
function resolvedUses(
  namesOf: (search: Search, text: string) => readonly Name[],
): (search: Search, text: string, declaration: ts.Node) => Name[] {
  const byFile = cachedWithin((search: Search, text: string) =>
    groupBy(namesOf(search, text), (name) => name.getSourceFile()),
  );
  return (search, text, declaration) => {
    const { program, regions } = search;
    const seeing = regions ? undefined : filesThatSee(program, declaration.getSourceFile());
    const uses: Name[] = [];
    for (const [file, names] of byFile(search, text)) {
      if (seeing?.has(file) === false) continue;
      const own = byDeclaration(program.getTypeChecker(), names).get(declaration);
      for (const use of own ?? []) uses.push(use);
    }
    return uses;
  };
}

const byDeclaration = cachedWithin((checker: ts.TypeChecker, names: readonly Name[]) => {
  const uses = new Map<ts.Node, Name[]>();
  for (const name of names) {
    const assigned = isAssignedKey(name)
      ? checker.getPropertySymbolOfDestructuringAssignment(name)
      : undefined;
    const declarations = new Set([
      ...declarationsAt(checker, name),
      ...(assigned?.declarations ?? []),
      ...constrainedBy(checker, name),
    ]);
    for (const declaration of declarations) append(uses, declaration, name);
  }
  return uses;
});

const memberUses = resolvedUses((search, text) =>
  spelledIn(search, text).filter((name) => namesMember(name) && !losesItsType(name)),
);

const valueUses = resolvedUses((search, text) =>
  spelledIn(search, text).filter((name) => ts.isIdentifier(name) && !declares(name)),
);

const defaultImports = resolvedUses(({ program }) =>
  projectFiles(program).flatMap((file) =>
    file.statements.flatMap(
      (node) => (ts.isImportDeclaration(node) && node.importClause?.name) || [],
    ),
  ),
);

function namesMember(name: Name): boolean {
  const { parent } = name;
  if (
    ts.isStringLiteralLike(name) &&
    (ts.isElementAccessExpression(parent) || ts.isLiteralTypeNode(parent))
  ) {
    return true;
  }
  if (ts.isQualifiedName(parent)) return parent.right === name;
  if (ts.isBindingElement(parent)) return (parent.propertyName ?? parent.name) === name;
  const hasMemberName = ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent);
  return hasMemberName && parent.name === name;
}

/** Whether a member is read only for its text or its truth, which is not worth resolving. */
function losesItsType({ parent: access }: Name): boolean {
  const { parent } = access;
  return (
    ts.isPropertyAccessExpression(access) &&
    ((ts.isTemplateSpan(parent) && isPlainText(parent.parent)) ||
      ts.isIfStatement(parent) ||
      ts.isTypeOfExpression(parent) ||
      ts.isDeleteExpression(parent) ||
      (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.ExclamationToken))
  );
}

function isPlainText(template: ts.TemplateExpression): boolean {
  return !ts.isTaggedTemplateExpression(template.parent) && !userOfTemplate(template);
}

/** The property of `Query` that a key must fit in `find({ key })`, for `find<T extends Query>(query: T)`. */
function constrainedBy(checker: ts.TypeChecker, name: Name): ts.Declaration[] {
  const literal = name.parent.parent;
  const call = ts.isObjectLiteralExpression(literal) ? literal.parent : literal;
  if (call === literal || !isCall(call)) return [];
  const index = call.arguments?.indexOf(literal as ts.Expression) ?? -1;
  return (writtenSignatures(checker, call) ?? signaturesOf(checker, call))
    .flatMap((signature) => variablesOf(parameterAt(checker, signature, index)?.declaration))
    .flatMap((variable) => (ts.isTypeParameterDeclaration(variable) && variable.constraint) || [])
    .flatMap((type) => propertiesNamed(checker, checker.getTypeFromTypeNode(type), name.text))
    .flatMap((property) => property.declarations ?? []);
}

/** Whether a name is a key in `({ a } = value)`. */
function isAssignedKey(name: Name): name is ts.Identifier {
  const pattern = name.parent.parent;
  if (!ts.isIdentifier(name) || !ts.isObjectLiteralExpression(pattern) || !namesMember(name))
    return false;
  const { parent } = pattern;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === pattern &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

function declares(name: Name): boolean {
  const { parent } = name;
  const isDeclaration =
    ts.isParameter(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isFunctionDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent);
  return isDeclaration && parent.name === name;
}

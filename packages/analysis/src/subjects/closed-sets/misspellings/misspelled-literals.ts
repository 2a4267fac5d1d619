import ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { comparedWith, contains, namesIn, nodesOfKind, wrapped } from "../../../syntax/index.ts";
import { haveSameLetters, meantBy, slipIndex } from "../../../words/index.ts";
import { destinationsOf } from "./destinations.ts";
import { ignoresCase, openKeysOf, openUnionOf } from "./open-union.ts";
import { isListedByLibrary, resemblesListedValue } from "./vocabulary.ts";

/** A string that an open union lets through, and the listed value that it misspells. */
export interface Misspelling {
  readonly literal: ts.StringLiteralLike;
  readonly meant: string;
}

const NAME_LIKE = /^[^\n]{3,100}$/;

/** The file's misspelt values of open unions. */
export function misspelledLiterals(program: ts.Program, file: ts.SourceFile): Misspelling[] {
  return [
    ...nodesOfKind<ts.StringLiteral>(file, ts.SyntaxKind.StringLiteral),
    ...nodesOfKind<ts.NoSubstitutionTemplateLiteral>(
      file,
      ts.SyntaxKind.NoSubstitutionTemplateLiteral,
    ),
  ].flatMap((literal) => {
    const { text } = literal;
    if (!NAME_LIKE.test(text) || !isValue(literal) || !resemblesListedValue(program, text))
      return [];
    const meant = meantAt(program, literal);
    if (meant === undefined || isAliasOf(literal, meant)) return [];
    const isRealName = !haveSameLetters(text, meant) && isListedByLibrary(program, text);
    return isRealName ? [] : [{ literal, meant }];
  });
}

function isValue(literal: ts.StringLiteralLike): boolean {
  const { parent } = literal;
  return !(
    ts.isLiteralTypeNode(parent) ||
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isTypeElement(parent) ||
    isTypeofTest(literal)
  );
}

function isTypeofTest(literal: ts.StringLiteralLike): boolean {
  const other = comparedWith(literal);
  return other !== undefined && ts.isTypeOfExpression(other);
}

function meantAt(program: ts.Program, literal: ts.StringLiteralLike): string | undefined {
  const { text } = literal;
  let meant: string | undefined;
  for (const { values, closeTo, isCaseless } of listsFor(program, literal).map(lookupIn)) {
    if (values.has(text)) return undefined;
    const close = meantBy(text, closeTo(text));
    if (close !== undefined && !(isCaseless && haveSameLetters(text, close))) meant ??= close;
  }
  return meant;
}

const lookupIn = cachedPer((listed: readonly string[]) => ({
  values: new Set(listed),
  closeTo: slipIndex(listed),
  isCaseless: ignoresCase(listed),
}));

function listsFor(program: ts.Program, literal: ts.StringLiteralLike): (readonly string[])[] {
  const checker = program.getTypeChecker();
  const { parent } = literal;
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === literal) {
    return [openKeysOf(checker, checker.getTypeAtLocation(parent.expression))];
  }
  if (ts.isPropertyAssignment(parent) && parent.name === literal) {
    return [openKeysOf(checker, checker.getContextualType(parent.parent))];
  }
  if ("name" in parent && parent.name === literal) return [];
  return [...destinationsOf(program, literal)].flatMap((slot) => openUnionOf(checker, slot));
}

/** Code that lists or tests both spellings side by side accepts the odd one on purpose. */
function isAliasOf(literal: ts.StringLiteralLike, meant: string): boolean {
  const group = groupOf(literal);
  return namesIn(literal.getSourceFile(), meant).some(
    (other) => ts.isStringLiteralLike(other) && group.some((part) => contains(part, other)),
  );
}

function groupOf(literal: ts.StringLiteralLike): ts.Node[] {
  const outer = wrapped(literal);
  const { parent } = outer;
  if (ts.isPropertyAssignment(parent) && parent.name === literal) return [parent.parent];
  if (ts.isCaseClause(parent)) return [parent.parent];
  if (!comparedWith(outer)) return [];
  let test: ts.Node = parent;
  while (ts.isBinaryExpression(test.parent) || ts.isParenthesizedExpression(test.parent)) {
    test = test.parent;
  }
  const user = test.parent;
  if (ts.isIfStatement(user)) return [test, user.thenStatement];
  return ts.isConditionalExpression(user) ? [test, user.whenTrue] : [test];
}

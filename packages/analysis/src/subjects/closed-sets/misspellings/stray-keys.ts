import ts from "typescript";
import { cachedWithin, MOST_SET_VALUES } from "../../../base/index.ts";
import { isCall, nodesOfKind, wrapped } from "../../../syntax/index.ts";
import { partsOf } from "../../../types/index.ts";
import { destinationsOf } from "./destinations.ts";
import { isSpeltElsewhere, meantName, type StrayName } from "./stray-name.ts";

/**
 * The file's misspelt keys that compile. The compiler rejects an unknown key only in a literal that
 * goes straight to its type: not after a spread, a variable, a callback or a cast, nor in `"key" in x`.
 * Only a key that the project spells nowhere else counts, since nothing can be reading it.
 */
export function strayKeys(program: ts.Program, file: ts.SourceFile): StrayName[] {
  const { BinaryExpression, PropertyAssignment } = ts.SyntaxKind;
  const isAlone = (name: ts.Node): name is StrayName["name"] =>
    (ts.isIdentifier(name) || ts.isStringLiteral(name)) &&
    name.text.length > 3 &&
    !isSpeltElsewhere(program, name, (other) => other === name);

  const written = nodesOfKind<ts.PropertyAssignment>(file, PropertyAssignment).flatMap(
    ({ name, parent }) => {
      if (parent.properties.length > MOST_SET_VALUES) return [];
      const isChecked = isArgument(parent) && !parent.properties.some(ts.isSpreadAssignment);
      if (isChecked || !isAlone(name)) return [];
      const meant = meantName(name.text, keysExpectedOf(program, parent));
      const isBesideIt = parent.properties.some(
        (other) => other.name && textOf(other.name) === meant,
      );
      return meant === undefined || isBesideIt ? [] : [{ name, meant }];
    },
  );
  const tested = nodesOfKind<ts.BinaryExpression>(file, BinaryExpression).flatMap(
    ({ left: name, operatorToken, right }) => {
      const isTest = operatorToken.kind === ts.SyntaxKind.InKeyword && ts.isStringLiteral(name);
      if (!isTest || !isAlone(name)) return [];
      const checker = program.getTypeChecker();
      const known = keysOf(checker, checker.getTypeAtLocation(right)).map((key) => key.name);
      const meant = meantName(name.text, known);
      return meant === undefined ? [] : [{ name, meant }];
    },
  );
  return [...written.filter(({ name }) => !hasError(program, name)), ...tested];
}

/** The compiler checks the keys of an argument, and resolving a call is what costs most. */
function isArgument(literal: ts.Node): boolean {
  const whole = ts.findAncestor(
    literal.parent,
    (node) =>
      !ts.isPropertyAssignment(node) &&
      !ts.isObjectLiteralExpression(node) &&
      !ts.isArrayLiteralExpression(node),
  );
  return whole !== undefined && isCall(whole);
}

/** The keys of the types that an object goes to, and of the objects that it is merged with. */
const keysExpectedOf = cachedWithin(
  (program: ts.Program, literal: ts.ObjectLiteralExpression): readonly string[] => {
    const checker = program.getTypeChecker();
    const types = [
      ...Array.from(destinationsOf(program, literal), ({ type }) => type),
      ...mergedWith(literal).map((spread) => checker.getTypeAtLocation(spread)),
    ];
    const keys = types
      .flatMap((type) => (type ? keysOf(checker, type) : []))
      // A type that is inferred from the literal repeats its mistakes.
      .filter(({ valueDeclaration }) => valueDeclaration?.parent !== literal);
    return [...new Set(keys.map(({ name }) => name))];
  },
);

/** What is spread into an object, or beside it, as in `{ ...base, ...(isOn && { key: 1 }) }`. */
function mergedWith(literal: ts.ObjectLiteralExpression): ts.Expression[] {
  const own = literal.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression);
  let outer = wrapped(literal);
  while (ts.isBinaryExpression(outer.parent) || ts.isConditionalExpression(outer.parent)) {
    outer = wrapped(outer.parent);
  }
  return ts.isSpreadAssignment(outer.parent) ? [...own, ...mergedWith(outer.parent.parent)] : own;
}

function keysOf(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  return partsOf(checker, type)
    .filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap((part) => part.getProperties());
}

function textOf(name: ts.PropertyName): string | undefined {
  return ts.isComputedPropertyName(name) ? undefined : name.text;
}

function hasError(program: ts.Program, name: ts.Node): boolean {
  const errors = program.getSemanticDiagnostics(name.getSourceFile());
  return errors.some(({ start }) => start === name.getStart());
}

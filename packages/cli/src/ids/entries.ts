import { brandsIn, contentsOf, operandsKept } from "@typerung/analysis/subjects/ids";
import { walk } from "@typerung/analysis/syntax";
import type { BrandShape } from "@typerung/plugin/rules/no-unbranded-id/fix/brand-text";
import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";

/** An expression by which a plain value enters a hard brand. */
export interface Entry {
  readonly value: ts.Expression;
  /** Its type as it would be written, such as `string` or `string[] | undefined`. */
  readonly form: string;
}

/** A file's entries. The compiler names only the first bad argument of a call, so types decide. */
export function entriesIn(program: ts.Program, file: ts.SourceFile, shape: BrandShape): Entry[] {
  const checker = program.getTypeChecker();
  const entries: Entry[] = [];
  const visit = (value: ts.Expression, expected: ts.Type | undefined, depth: number): void => {
    const type = expected && checker.getTypeAtLocation(value);
    if (!expected || !type || checker.isTypeAssignableTo(type, expected)) return;
    const isExpected = brandsIn(program, expected).some(
      ({ kind, isSoft }) => kind === shape.kind && !isSoft,
    );
    const form = isExpected ? plainForm(program, type, shape) : undefined;
    if (form !== undefined) entries.push({ value, form });
    else if (depth < DEEPEST_OBJECT) {
      for (const [inner, wanted] of writtenProperties(checker, type, expected))
        visit(inner, wanted, depth + 1);
    }
  };
  walk(file, (node) => {
    if (isGiven(node) && !givesItsParts(node)) visit(node, checker.getContextualType(node), 0);
  });
  return entries;
}

const DEEPEST_OBJECT = 3;

/** Whether the node is a value in a position that can expect a type of it. */
function isGiven(node: ts.Node): node is ts.Expression {
  const { parent } = node;
  if (!parent || !ts.isExpression(node)) return false;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) {
    // `a ?? b` is wrapped whole, so only what is assigned counts.
    const isAssigned = parent.right === node && isAssignmentKind(parent.operatorToken.kind);
    return isAssigned && operandsKept(parent).length > 0;
  }
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  return (
    (("initializer" in parent && parent.initializer === node) ||
      ts.isShorthandPropertyAssignment(parent) ||
      ts.isArrayLiteralExpression(parent) ||
      ts.isParenthesizedExpression(parent) ||
      ts.isSpreadElement(parent) ||
      ts.isReturnStatement(parent) ||
      ts.isYieldExpression(parent) ||
      ts.isArrowFunction(parent) ||
      ts.isJsxExpression(parent)) &&
    !(ts.isParenthesizedExpression(parent) && !isGiven(parent))
  );
}

function givesItsParts(node: ts.Expression): boolean {
  return (
    ts.isConditionalExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isJsxExpression(node)
  );
}

/** Undefined unless the type holds only plain values and this kind. Another kind is a real mix-up. */
function plainForm(program: ts.Program, type: ts.Type, shape: BrandShape): string | undefined {
  const checker = program.getTypeChecker();
  if (brandsIn(program, type).some(({ kind, tag }) => tag !== undefined && kind !== shape.kind))
    return undefined;
  const plain = {
    string: checker.getStringType(),
    number: checker.getNumberType(),
    bigint: checker.getBigIntType(),
  }[shape.primitive];
  const formOf = (member: ts.Type): string | undefined => {
    if (member.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null))
      return checker.typeToString(member);
    if (member.isUnion()) {
      const forms = member.types.map(formOf);
      const isAbsence = (form: string | undefined): number =>
        Number(form === "null" || form === "undefined");
      return forms.includes(undefined)
        ? undefined
        : [...new Set(forms)].sort((a, b) => isAbsence(a) - isAbsence(b)).join(" | ");
    }
    if (checker.isTypeAssignableTo(member, plain)) return shape.primitive;
    const container = member.getSymbol()?.name ?? "";
    const [, content] = contentsOf(checker, member);
    if (
      !/^(?:Promise|(?:Readonly)?(?:Array|Set))$/.test(container) ||
      !content ||
      !checker.isTypeAssignableTo(content, plain)
    )
      return undefined;
    const element = shape.primitive;
    return container.endsWith("Array")
      ? `${container === "Array" ? "" : "readonly "}${element}[]`
      : `${container}<${element}>`;
  };
  const form = formOf(type);
  return form?.includes(shape.primitive) ? form : undefined;
}

/** An object built elsewhere takes its types from the values written in its literal. */
function writtenProperties(
  checker: ts.TypeChecker,
  type: ts.Type,
  expected: ts.Type,
): [ts.Expression, ts.Type][] {
  const objects = (outer: ts.Type): ts.Type[] =>
    contentsOf(checker, outer).filter(({ flags }) => flags & ts.TypeFlags.Object);
  return objects(type)
    .filter(({ symbol }) => symbol?.flags & ts.SymbolFlags.ObjectLiteral)
    .flatMap((literal) => literal.getProperties())
    .flatMap(({ name, valueDeclaration: written }) => {
      const wanted = objects(expected)
        .find((candidate) => candidate.getProperty(name))
        ?.getProperty(name);
      if (!wanted || !written) return [];
      const value = ts.isPropertyAssignment(written)
        ? written.initializer
        : ts.isShorthandPropertyAssignment(written) && written.name;
      return value ? [[value, checker.getTypeOfSymbol(wanted)] as [ts.Expression, ts.Type]] : [];
    });
}

import ts from "typescript";
import { isMutated, type Path, receiversOf } from "../../../flow/index.ts";
import { isProjectFile } from "../../../project/index.ts";
import {
  accessEndingIn,
  calleeName,
  isWritten,
  methodCallOn,
  receiverOf,
} from "../../../syntax/index.ts";
import {
  callsBuiltIn,
  declarationsRead,
  definitionOf,
  membersOf,
  stringsOfType,
  tableRead,
  textOf,
} from "../../../types/index.ts";
import { referencesTo } from "../../../uses/index.ts";
import { keepsValue } from "./option-flow.ts";

/** A place where the code takes an option to be one of some values, or a number. */
export interface Claim {
  readonly kind: "typed" | "key" | "number";
  readonly at: ts.Node;
  readonly values: readonly string[];
  /** The expression with the option's value, unless the claim is about an object that holds it. */
  readonly value: ts.Expression | undefined;
  /** Whether the code there copes with the option being left out. */
  readonly mayBeAbsent: boolean;
}

/** What the code around an option's value claims of it. */
export function claimOn(program: ts.Program, value: ts.Expression): Claim | undefined {
  const checker = program.getTypeChecker();
  const { parent } = value;
  const own = checker.getTypeAtLocation(value);
  if (choicesOf(checker, own)) return undefined;
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === value) {
    const values = isWritten(parent) ? undefined : registryKeys(program, parent.expression);
    return values && { kind: "key", at: parent, values, value, mayBeAbsent: false };
  }
  if (
    ts.isCallExpression(parent) &&
    ts.isNonNullExpression(parent.parent) &&
    calleeName(parent) === "get"
  ) {
    const values = mapKeys(program, receiverOf(parent));
    if (values) return { kind: "key", at: parent, values, value, mayBeAbsent: false };
  }
  const isCast = ts.isAssertionExpression(parent);
  // An `any` takes on the type of wherever it goes, with no cast to show for it.
  const isImplied =
    own.flags & ts.TypeFlags.Any && !keepsValue(parent, value) && !isInPattern(parent);
  const type = isCast
    ? checker.getTypeAtLocation(parent)
    : isImplied
      ? checker.getContextualType(value)
      : undefined;
  const values = type && choicesOf(checker, type);
  // A library's function may well take the text of a number, as `listen` does.
  if (isNumber(type) && (isCast || !goesToLibrary(program, value)))
    return numberClaim(isCast ? parent : value);
  if (!values) return undefined;
  const mayBeAbsent =
    membersOf(checker, type)?.some((member) => member.value === undefined) ?? false;
  return { kind: "typed", at: isCast ? parent : value, values, value, mayBeAbsent };
}

function isNumber(type: ts.Type | undefined): boolean {
  return type?.getNonNullableType().flags === ts.TypeFlags.Number;
}

function numberClaim(at: ts.Node): Claim {
  return { kind: "number", at, values: [], value: undefined, mayBeAbsent: true };
}

function goesToLibrary(program: ts.Program, value: ts.Expression): boolean {
  return receiversOf(program.getTypeChecker(), value).some(
    (receiver) => !isProjectFile(program, receiver.getSourceFile()),
  );
}

function isInPattern(node: ts.Node): boolean {
  return ts.isVariableDeclaration(node) && !node.type;
}

/** What the type of an object claims of the option at a path within it. */
export function claimWithin(
  checker: ts.TypeChecker,
  at: ts.Node,
  type: ts.Type | undefined,
  path: Path,
): Claim | undefined {
  const inner = path.reduce((outer, key) => {
    const property = outer?.getNonNullableType().getProperty(String(key));
    return property && checker.getTypeOfSymbol(property);
  }, type);
  if (isNumber(inner)) return numberClaim(at);
  const values = inner && choicesOf(checker, inner);
  return values && { kind: "typed", at, values, value: undefined, mayBeAbsent: true };
}

/** The strings that a type allows, or that each of its elements does, if there is a choice. */
function choicesOf(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  if (type.flags & ts.TypeFlags.TypeParameter) return undefined;
  const plain = type.getNonNullableType();
  const element = checker.isArrayType(plain) ? plain.getNumberIndexType() : plain;
  return element && stringsOfType(checker, element);
}

/** The keys of a `Map` that is written out and never added to. */
function mapKeys(program: ts.Program, map: ts.Expression | undefined): string[] | undefined {
  const checker = program.getTypeChecker();
  const made = map && definitionOf(checker, map);
  if (!made || !ts.isNewExpression(made) || !callsBuiltIn(program, made)) return undefined;
  const [entries] = made.arguments ?? [];
  if (!entries || !ts.isArrayLiteralExpression(entries)) return undefined;
  const keys = entries.elements.map((entry) =>
    ts.isArrayLiteralExpression(entry) ? textOf(checker, entry.elements[0]) : undefined,
  );
  const grows = declarationsRead(checker, map)
    .flatMap((declaration) => referencesTo(program, declaration))
    .flatMap((name) => methodCallOn(accessEndingIn(name)) ?? [])
    .some((call) => calleeName(call) === "set");
  return !grows && keys.length > 0 && keys.every((key) => key !== undefined) ? keys : undefined;
}

/** The keys of an object that has no others: by its type, or as a table that never changes. */
function registryKeys(program: ts.Program, object: ts.Expression): string[] | undefined {
  const checker = program.getTypeChecker();
  const table = tableRead(checker, object);
  if (table) return isMutated(program, table.declaration) ? undefined : [...table.entries.keys()];
  const type = checker.getTypeAtLocation(object);
  const isRegistry =
    type.flags & ts.TypeFlags.Object && checker.getIndexInfosOfType(type).length === 0;
  const keys = isRegistry ? type.getProperties().map(({ name }) => name) : [];
  return keys.length > 0 ? keys : undefined;
}

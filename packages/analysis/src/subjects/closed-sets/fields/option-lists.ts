import ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { constantsOf, entriesOf, unwrapped } from "../../../syntax/index.ts";
import { declarationsRead, knownValues, stringsOfType } from "../../../types/index.ts";
import { NAMES_A_LIST, singularOf, wordsOf } from "../../../words/index.ts";
import { type NamedSet, setsDeclaredBy } from "../sets/named-sets.ts";
import { isOptionLike } from "../sets/slots.ts";
import type { OpenField } from "./open-fields.ts";

/** Some values, with the declaration that spells them out, if one does. */
export interface Options {
  readonly values: readonly string[];
  readonly named?: NamedSet | undefined;
}

/** The values of what a validator is given: a list, an enum, a table, or `Object.values` of one. */
export function optionsGiven(checker: ts.TypeChecker, given: ts.Expression): Options | undefined {
  const node = unwrapped(given);
  if (ts.isCallExpression(node) && node.expression.getText() === "Object.values")
    return node.arguments[0] && optionsGiven(checker, node.arguments[0]);
  if (ts.isArrayLiteralExpression(node)) return optionsListed(checker, node);
  const [declaration] = declarationsRead(checker, node);
  return declaration && optionsDeclaredBy(checker, declaration);
}

export function optionsDeclaredBy(
  checker: ts.TypeChecker,
  declaration: ts.Node,
): Options | undefined {
  const named = setsDeclaredBy(checker, declaration).find(({ form }) => form !== "keys");
  if (named) return { values: named.values, named };
  const isConstant =
    ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  const list = isConstant && declaration.initializer && unwrapped(declaration.initializer);
  return list && ts.isArrayLiteralExpression(list) ? optionsListed(checker, list) : undefined;
}

/** The values of `["a", "b"]`, or of the choices of a form, `[{ value: "a", label: "A" }]`. */
function optionsListed(
  checker: ts.TypeChecker,
  { elements }: ts.ArrayLiteralExpression,
): Options | undefined {
  const lists = elements.map((element) => {
    const value = ts.isObjectLiteralExpression(element)
      ? entriesOf(element)?.get("value")
      : element;
    if (!value || !ts.isExpression(value)) return undefined;
    return ts.isSpreadElement(value)
      ? optionsGiven(checker, value.expression)?.values
      : knownValues(checker, value);
  });
  const values = lists.flatMap((list): readonly unknown[] => list ?? [undefined]);
  const areStrings = values.length > 0 && values.every((value) => typeof value === "string");
  return areStrings ? { values: [...new Set(values)] } : undefined;
}

/** The options of a type that is a union of strings. */
export function optionsOfType(checker: ts.TypeChecker, type: ts.Type): Options | undefined {
  const values = stringsOfType(checker, type);
  if (!values || values.length < 2) return undefined;
  const plain = type.getNonNullableType();
  const [declaration] = (plain.aliasSymbol ?? plain.getSymbol())?.declarations ?? [];
  return { values, named: declaration && setsDeclaredBy(checker, declaration)[0] };
}

/** The list in a field's file that is named for it: `stages` or `TICKET_STAGES` for a ticket's `stage`. */
export function namesakeList(checker: ts.TypeChecker, field: OpenField): Options | undefined {
  const { declaration } = field;
  const owner = stemsOf(
    ts.findAncestor(declaration, ts.isVariableDeclaration)?.name.getText() ?? "",
  );
  const own = stemsOf(field.name);
  return listsIn(declaration.getSourceFile())
    .filter(({ words }) => words.slice(-own.length).join() === own.join())
    .filter(({ words }) => words.slice(0, -own.length).every((word) => owner.includes(word)))
    .flatMap(({ list }) => optionsDeclaredBy(checker, list) ?? [])
    .find(({ values }) => values.length > 1 && values.every(isOptionLike));
}

const listsIn = cachedPer((file: ts.SourceFile) =>
  [...constantsOf(file), ...file.statements.filter(ts.isEnumDeclaration)].map((list) => ({
    list,
    words: stemsOf(list.name.text).filter((word) => !NAMES_A_LIST.test(word)),
  })),
);

function stemsOf(name: string): string[] {
  return wordsOf(name).map(singularOf);
}

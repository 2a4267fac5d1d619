import { tableOf, unwrapped } from "@typerung/analysis/syntax";
import ts from "typescript";
import { styleOf } from "../../../edits/file-style.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { isVisibleAt } from "../../../edits/reach-constant.ts";

/** Code for an array of strings. */
export interface ValueList {
  readonly kind: "literal" | "constant" | "computed";
  readonly text: string;
}

/** The values as an array: taken from the constant that has them, so as to follow it, or else written out. */
export function valueList(
  checker: ts.TypeChecker,
  at: ts.Node,
  values: readonly string[],
): ValueList {
  const file = at.getSourceFile();
  const wanted = new Set(values);
  const areWanted = (found: readonly (string | undefined)[] = []): boolean =>
    new Set(found).size === wanted.size && found.every((it) => it !== undefined && wanted.has(it));
  const constants = file.statements
    .filter(ts.isVariableStatement)
    .filter(
      ({ end, declarationList }) => end <= at.pos && declarationList.flags & ts.NodeFlags.Const,
    )
    .flatMap(({ declarationList }) => declarationList.declarations);
  for (const constant of constants) {
    const { name, initializer } = constant;
    if (!initializer || !ts.isIdentifier(name)) continue;
    const array = unwrapped(initializer);
    const elements = ts.isArrayLiteralExpression(array) ? array.elements : [];
    const table = tableOf(constant);
    const list: ValueList | false | undefined = areWanted(
      elements.map((it) => (ts.isStringLiteralLike(it) ? it.text : undefined)),
    )
      ? { kind: "constant", text: name.text }
      : table &&
        areWanted([...table.entries.keys()]) && {
          kind: "computed",
          text: `Object.keys(${name.text})`,
        };
    if (list && isVisibleAt(checker, at, name)) return list;
  }
  return {
    kind: "literal",
    text: `[${values.map((it) => stringLiteral(it, styleOf(file))).join(", ")}]`,
  };
}

import { runtimeSpecifier } from "@typerung/analysis/project";
import {
  withoutConst,
  type Generation,
  type Matrix,
  withConstAssertion,
} from "@typerung/analysis/subjects/matrices";
import { commentsBetween } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, replace } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { indentationAt } from "../../../edits/lines.ts";
import { propertyKey } from "../../../edits/literals.ts";
import { packageExport } from "../../../edits/package-import.ts";
import { enclosed, type Layout } from "./layout.ts";
import { nestedMaps } from "./nested-maps.ts";

/** Replaces a whole matrix with `permutations()` where the project has it, or else with `flatMap`. */
export function generatorEdits(
  program: ts.Program,
  matrix: Matrix,
  generation: Generation,
): Edit[] | undefined {
  const checker = program.getTypeChecker();
  const { list } = matrix;
  const file = list.getSourceFile();
  const target = withConstAssertion(list);
  const start = target.getStart();
  const layout: Layout = {
    style: styleOf(file),
    margin: indentationAt(file, start),
    column: file.getLineAndCharacterOfPosition(start).character,
  };
  // As in `return[…]`.
  const gap = /[\w$]/.test(file.text.charAt(start - 1)) ? " " : "";
  const comments = commentsBetween(file, start, target.end);

  const specifier =
    comments.length === 0 &&
    suitsPermutations(matrix, generation) &&
    runtimeSpecifier(program, file, "");
  const access = specifier ? packageExport(checker, list, specifier, "permutations") : undefined;
  if (access)
    return [
      ...access.imports,
      replace(target, `${gap}${access.text}(${axesObject(matrix, layout)})`),
    ];
  if (!checker.getTypeAtLocation(list).getProperty("flatMap")) return undefined;
  const text = nestedMaps(checker, matrix, { ...generation, comments }, layout);
  return text === undefined ? undefined : [replace(target, gap + text)];
}

/**
 * `permutations` takes the order of keys and of loops from one object, shares its values between
 * rows, and keeps literal types, which an inferred list did not have.
 */
function suitsPermutations(
  { rows, columns, axes, labels }: Matrix,
  { typing }: Generation,
): boolean {
  return (
    ts.isObjectLiteralExpression(rows[0]) &&
    (typing === "declared" || typing === "const") &&
    labels.size === 0 &&
    columns.filter((column) => axes.includes(column)).every((axis, at) => axis === axes[at]) &&
    columns.every(
      ({ key, values }) =>
        !/^[\d.]/.test(key) &&
        values
          .map(withoutConst)
          .every(
            (cell) => !ts.isObjectLiteralExpression(cell) && !ts.isArrayLiteralExpression(cell),
          ),
    )
  );
}

function axesObject({ columns }: Matrix, layout: Layout): string {
  const { style } = layout;
  const margin = layout.margin + style.indent;
  const properties = columns.map(({ key, values }) => {
    const name = `${propertyKey(key, style)}: `;
    const cells = values.map((cell) => withoutConst(cell).getText());
    return name + enclosed("[]", cells, { style, margin, column: margin.length + name.length + 1 });
  });
  return enclosed("{}", properties, { ...layout, column: Infinity });
}

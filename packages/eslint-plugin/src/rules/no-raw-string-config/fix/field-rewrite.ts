import type { FieldSet, Source } from "@typerung/analysis/subjects/closed-sets";
import { commentsBetween, unwrapped } from "@typerung/analysis/syntax";
import { isPublicApi } from "@typerung/analysis/uses";
import ts from "typescript";
import { placed, type PlacedEdit } from "../../../edits/edit.ts";
import { respell } from "../../../edits/respell.ts";
import { useEdits } from "../../../edits/use-edits.ts";
import type { MayImport } from "../../../rule/boundaries.ts";
import { fieldList, fieldType } from "./field-type.ts";

export interface FieldRewrite {
  readonly edits: readonly PlacedEdit[];
  /** Whether it only writes down what the code states already, so that compiling is proof enough. */
  readonly isMechanical: boolean;
}

/** Gives a field its values, unless some code is seen to need the `string`. */
export function fieldRewrite(
  program: ts.Program,
  set: FieldSet,
  mayImport: MayImport,
): FieldRewrite | undefined {
  const { field, strays, uses, writes } = set;
  const { declaration, narrowing } = field;
  if (!narrowing || set.isWider) return undefined;
  const { around, end, start, takes } = narrowing;
  const file = declaration.getSourceFile();
  const corrections = strays.flatMap(({ at, meant }) =>
    meant !== undefined && ts.isStringLiteralLike(at) ? placed(at, respell(at, meant)) : [],
  );
  const isCorrected = (node: ts.Node): boolean =>
    strays.some(({ at }) => at === node || at.parent === node || at.parent === node.parent);
  const isRelied =
    uses.some(({ kind, at }) => kind === "relied" && !isCorrected(at)) ||
    writes.some((write) => !isCorrected(write.at) && !fits(set, write));
  if (isRelied || corrections.length < strays.length) return undefined;
  const type = takes === "list" ? fieldList(program, set) : fieldType(program, set, mayImport);
  if (!type || commentsBetween(file, start, end).length > 0) return undefined;
  const keptNames = (other: ts.SourceFile): string[] =>
    other === file || other === type.movedFrom ? [type.text] : [];
  // A cast is tidied only where the type's own edits go, or where `typerung fix` does the work.
  const isMechanical =
    strays.length === 0 && statesValues(set) && !isPublicApi(program, declaration);
  const tidied = useEdits(uses, keptNames).filter((edit) => isMechanical || edit.file === file);
  return {
    isMechanical,
    edits: [
      ...type.edits,
      ...placed(declaration, { start, end, text: around.join(type.text) }),
      ...tidied,
      ...corrections,
    ],
  };
}

function fits({ named, values }: FieldSet, write: Source): boolean {
  if (write.kind === "unchecked") return true;
  const isEnum = named !== undefined && ts.isEnumDeclaration(named.declaration);
  const isTyped =
    write.kind === "literal"
      ? !isEnum
      : write.kind === "typed" && (!isEnum || (write.type.flags & ts.TypeFlags.EnumLike) !== 0);
  return isTyped && "values" in write && write.values.every((value) => values.includes(value));
}

/**
 * A column that is cast has been taken for the union all along. A validator's own literals make a
 * union that every compiler still records as `String`, which the name of a type may not be.
 */
function statesValues({ basis, field, named }: FieldSet): boolean {
  if (field.slot || field.narrowing?.takes !== "type") return false;
  if (!field.allowed) return basis === "cast";
  const list = unwrapped(field.allowed);
  return !named && ts.isArrayLiteralExpression(list) && list.elements.every(ts.isStringLiteralLike);
}

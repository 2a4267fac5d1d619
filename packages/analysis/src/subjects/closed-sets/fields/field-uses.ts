import ts from "typescript";
import { projectFiles } from "../../../project/index.ts";
import {
  accessEndingIn,
  isMemberAccess,
  isWritten,
  keyText,
  type Name,
  namesInAll,
} from "../../../syntax/index.ts";
import { declarationsAt } from "../../../types/index.ts";
import { valuesStoredIn } from "../../../uses/index.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { consequencesOf, consequencesOfValue } from "../retyping/consequences-of.ts";
import type { Shape } from "../retyping/shape.ts";
import { type Source, sourcesOf } from "../sets/sources.ts";
import { allWrites } from "../sets/writes.ts";
import type { OpenField } from "./open-fields.ts";

/** Whether a name takes the field's text out of an object, rather than its column or its schema. */
export function readsField(checker: ts.TypeChecker, field: OpenField, name: Name): boolean {
  const { parent } = name;
  const isBound = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
  const access = accessEndingIn(name);
  const object = isBound ? parent.parent : isMemberAccess(access) && access.expression;
  if (!object || (!isBound && isWritten(access))) return false;
  const { declaration } = field;
  if (ts.isPropertyAssignment(declaration)) {
    const type = checker.getTypeAtLocation(object).getNonNullableType();
    const property = type.getProperty(field.name);
    const text = property && checker.getTypeOfSymbol(property).getNonNullableType();
    if (!text || !(text.flags & ts.TypeFlags.String)) return false;
    if (field.isUnlinked && !property.declarations?.length) return isRowOf(declaration, type);
  }
  return declarationsAt(checker, name).includes(declaration);
}

/** A row that has lost the link to its table is known by having all the columns. */
function isRowOf(column: ts.PropertyAssignment, type: ts.Type): boolean {
  const keys = column.parent.properties.flatMap(({ name }) => keyText(name) ?? []);
  return keys.every((key) => type.getProperty(key));
}

/** What the project does with a field's values, judged as if they had a new shape. */
export function usesOfField(program: ts.Program, field: OpenField, shape: Shape): Consequence[] {
  if (!ts.isPropertyAssignment(field.declaration))
    return consequencesOf(program, [field.declaration], shape);
  const reads = namesInAll(projectFiles(program), field.name).filter((name) =>
    readsField(program.getTypeChecker(), field, name),
  );
  return usesOfReads(program, reads, shape);
}

/** The same, for some of the places that read it. */
export function usesOfReads(
  program: ts.Program,
  reads: readonly Name[],
  shape: Shape,
): Consequence[] {
  return reads.flatMap((name) =>
    ts.isBindingElement(name.parent)
      ? consequencesOf(program, [name.parent], shape)
      : consequencesOfValue(program, accessEndingIn(name), shape),
  );
}

/** What the project is seen to put in a field. */
export function writesTo(program: ts.Program, field: OpenField): readonly Source[] {
  const { declaration, defaultValue, isUnlinked, slot } = field;
  if (slot) return allWrites(program, slot);
  const stored = isUnlinked ? [] : valuesStoredIn(program, declaration).filter(ts.isExpression);
  return [...(defaultValue ? [defaultValue] : []), ...stored].flatMap((value) =>
    sourcesOf(program, value),
  );
}

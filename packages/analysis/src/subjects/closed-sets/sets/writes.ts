import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { keptFacts } from "../../../project/index.ts";
import { type Name, namesIn } from "../../../syntax/index.ts";
import { declarationsAt } from "../../../types/index.ts";
import { referencesTo, useAt } from "../../../uses/index.ts";
import { argumentSources } from "./arguments.ts";
import { conversionOfMethod, namelessSources } from "./conversions.ts";
import { noteOpen } from "./known-open.ts";
import { isField, type StringSlot } from "./slots.ts";
import { canBeClosed, type Source, sourcesOf } from "./sources.ts";

/** The values that the project puts in a slot by its name or its position. */
export const namedWrites = cachedWithin(
  (program: ts.Program, slot: StringSlot): readonly Source[] => {
    const { declaration } = slot;
    if (ts.canHaveDecorators(declaration) && ts.getDecorators(declaration)) {
      return [{ kind: "dictated", at: declaration }];
    }
    const passed = ts.isParameter(declaration) ? argumentSources(program, declaration) : [];
    if (passed.some(({ kind }) => kind === "dictated")) return passed;
    const initializer = ts.isPropertySignature(declaration) ? undefined : declaration.initializer;
    return [
      ...(initializer ? sourcesOf(program, initializer) : []),
      ...passed,
      ...referencesTo(program, declaration).flatMap((name) => sourcesAt(program, slot, name)),
    ];
  },
);

/** Every value that can reach a slot. For a field this follows its type through the project. */
export const allWrites = cachedWithin(
  (program: ts.Program, slot: StringSlot): readonly Source[] => [
    ...namedWrites(program, slot),
    ...(isField(slot) ? namelessSources(program, slot) : []),
    ...unseenCalls(program, slot),
  ],
);

/** A conversion stays one until it is edited. */
const convertedMethods = keptFacts<ts.Node>(({ follow }) => follow);

function unseenCalls(program: ts.Program, { declaration }: StringSlot): Source[] {
  if (!ts.isParameter(declaration) || ts.isConstructorDeclaration(declaration.parent)) return [];
  const callee = declaration.parent;
  const holder = ts.isExpression(callee) ? callee.parent : callee;
  const isMember = ts.isClassElement(holder) || ts.isObjectLiteralElement(holder);
  if (!isMember) return [];
  const known = convertedMethods(program);
  const at = known.get(holder) ?? conversionOfMethod(program, holder);
  if (at) known.set(holder, at);
  return at ? [{ kind: "dictated", at }] : [];
}

/** Whether one file shows a field to be open, which spares a search of the project. */
export function isOpenIn(program: ts.Program, slot: StringSlot, file: ts.SourceFile): boolean {
  const { declaration } = slot;
  const write = (isField(slot) ? namesIn(file, slot.name) : []).find(
    (name) =>
      name !== declaration.name &&
      declarationsAt(program.getTypeChecker(), name).includes(declaration) &&
      !sourcesAt(program, slot, name).every(canBeClosed),
  );
  if (write) noteOpen(program, slot, { slots: [declaration], places: [write], isNamed: false });
  return write !== undefined;
}

function sourcesAt(program: ts.Program, slot: StringSlot, name: Name): Source[] {
  const { parent } = name;
  // In a union or an intersection the field shares its name, and would become a discriminant.
  const isShared = declarationsAt(program.getTypeChecker(), name).some(
    (other) => other !== slot.declaration && (ts.isTypeElement(other) || ts.isClassElement(other)),
  );
  if (isShared && isField(slot) && !ts.isShorthandPropertyAssignment(parent)) {
    return [{ kind: "dictated", at: name }];
  }
  const use = useAt(slot.declaration, name);
  // A second declaration, as in a merged interface, has to keep the same type.
  if (use.kind === "declaration") return [{ kind: "dictated", at: name }];
  // A default in a pattern has to be one of the field's values.
  if (use.kind === "binding")
    return use.element.initializer ? sourcesOf(program, use.element.initializer) : [];
  if (use.kind !== "key" && use.kind !== "write") return [];
  if (!use.value) return use.kind === "write" ? [{ kind: "open", at: use.at }] : [];
  return ts.isExpression(use.value)
    ? sourcesOf(program, use.value)
    : [{ kind: "dictated", at: name }];
}

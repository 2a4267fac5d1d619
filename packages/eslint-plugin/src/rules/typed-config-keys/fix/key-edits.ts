import { type ConfigTable, type Getter, gridOf } from "@typerung/analysis/subjects/closed-sets";
import { commentsBetween } from "@typerung/analysis/syntax";
import { isBuiltInType } from "@typerung/analysis/types";
import ts from "typescript";
import { type Edit, insertAfter, replace } from "../../../edits/edit.ts";
import type { nameSupply } from "../../../edits/fresh-name.ts";
import { insertAbove, topLevelStatement } from "../../../edits/insert-declaration.ts";
import { keyTypeOf } from "./key-type.ts";

/** Gives a table, and the functions that read it, its exact keys. */
export function keyEdits(
  program: ts.Program,
  config: ConfigTable,
  getters: readonly Getter[],
  freshName: ReturnType<typeof nameSupply>,
): Edit[] | undefined {
  const { table, annotation } = config;
  if (getters.length === 0 && canInfer(program, config)) {
    return [
      { start: table.name.end, end: annotation.end, text: "" },
      insertAfter(table.literal, ` satisfies ${annotation.getText()}`),
    ];
  }
  const { name, lines } = keyTypeOf(program.getTypeChecker(), config, freshName);
  const edits = annotationEdits(program, config, name);
  return (
    edits && [
      insertAbove(topLevelStatement(table.declaration), lines),
      ...edits,
      ...getters.map(({ keyType }) => replace(keyType, name)),
    ]
  );
}

/** Whether the literal alone gives the values their present type, so that no key is written twice. */
function canInfer(program: ts.Program, config: ConfigTable): boolean {
  const { table, annotation, record, valueType, separator } = config;
  const isValue =
    (valueType.kind === ts.SyntaxKind.StringKeyword && ts.isStringLiteralLike) ||
    (valueType.kind === ts.SyntaxKind.NumberKeyword && ts.isNumericLiteral);
  return (
    isValue !== false &&
    record === annotation &&
    !isReadonly(record) &&
    table.initializer === table.literal &&
    !program.getCompilerOptions().isolatedDeclarations &&
    [...table.entries.values()].every((value) => isValue(value)) &&
    commentsBetween(record.getSourceFile(), table.name.end, annotation.end).length === 0 &&
    !gridOf([...table.entries.keys()], separator)
  );
}

function annotationEdits(
  program: ts.Program,
  { record, keyType, valueType }: ConfigTable,
  name: string,
): Edit[] | undefined {
  if (ts.isTypeReferenceNode(record)) return [replace(keyType, name)];
  const [open, close] = isReadonly(record) ? ["Readonly<Record<", ">>"] : ["Record<", ">"];
  const edits = [
    { start: record.getStart(), end: valueType.getStart(), text: `${open}${name}, ` },
    { start: valueType.end, end: record.end, text: close },
  ];
  const isPossible =
    ["Record", "Readonly"].every((type) => isBuiltInType(program, record, type)) &&
    edits.every(
      ({ start, end }) => commentsBetween(record.getSourceFile(), start, end).length === 0,
    );
  return isPossible ? edits : undefined;
}

function isReadonly(record: ConfigTable["record"]): boolean {
  return (
    ts.isTypeLiteralNode(record) &&
    record.members.some((member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Readonly)
  );
}

import { cachedWithin, groupBy } from "@typerung/analysis/base";
import { isUsableAt, type ModuleValue, moduleValuesOf } from "@typerung/analysis/project";
import { enumMemberOf } from "@typerung/analysis/subjects/branches";
import { isLiteral, isMemberAccess } from "@typerung/analysis/syntax";
import { asMember, type Member, resolveAlias, type Value } from "@typerung/analysis/types";
import { runsCode } from "@typerung/analysis/uses";
import ts from "typescript";
import type { Edit } from "../../../edits/edit.ts";
import { type FileStyle, styleIn } from "../../../edits/file-style.ts";
import { importAfter } from "../../../edits/insert-import.ts";
import { isPlainName, stringLiteral } from "../../../edits/literals.ts";
import { oneLine } from "../messages.ts";

/** Source text for a member. */
export interface Label {
  readonly text: string;
  /** The import that the text needs. */
  readonly edits: readonly Edit[];
}

/** Writes members as the author wrote the other labels. Some cannot be named from this file. */
export function labelWriter(
  program: ts.Program,
  node: ts.Node,
  written: readonly ts.Expression[],
): (member: Member) => Label | undefined {
  const checker = program.getTypeChecker();
  const file = node.getSourceFile();
  const style = styleIn(program, file);
  const labels = written.filter((label) => !isLiteral(label));
  const place = written[0] ?? node;
  const tables = [
    ...groupBy(labels.filter(isMemberAccess), (label) => oneLine(label.expression)),
  ].flatMap(([text, [label]]) =>
    label && !runsCode(checker, label.expression)
      ? [{ text, type: checker.getTypeAtLocation(label.expression) }]
      : [],
  );
  const constants = labels
    .filter(ts.isIdentifier)
    .flatMap((label) => checker.getSymbolAtLocation(label) ?? [])
    .map((symbol) => resolveAlias(checker, symbol));
  const families = new Set(constants.map((symbol) => familyOf(symbol, checker)));

  function fromTable(member: Member, text: string, type: ts.Type): string | undefined {
    const property = propertiesByValue(checker, type)
      .get(member.value)
      ?.find((each) => fits(member, each.type));
    if (!property) return undefined;
    const { name } = property.symbol;
    return isPlainName(name) ? `${text}.${name}` : `${text}[${stringLiteral(name, style)}]`;
  }

  function fromConstant(member: Member): Label | undefined {
    const isSymbol = (member.type.flags & ts.TypeFlags.UniqueESSymbol) !== 0;
    if (!isSymbol && constants.length === 0) return undefined;
    const found = constantsByValue(checker, file)
      .get(member.value)
      ?.find(
        ({ value, type }) =>
          fits(member, type) &&
          (isSymbol || families.has(familyOf(value.symbol, checker))) &&
          isUsableAt(checker, value, place),
      );
    return found && { text: found.value.name, edits: importEdits(found.value) };
  }

  function fromEnum(member: Member): Label | undefined {
    const declaration = enumMemberOf(member.type)?.parent;
    if (!declaration) return undefined;
    const value = moduleValuesOf(checker, file).find(
      (each) => each.symbol.declarations?.includes(declaration) && isUsableAt(checker, each, place),
    );
    // Under `isolatedModules` a library's const enum cannot be named.
    if (
      !value ||
      (value.symbol.flags & ts.SymbolFlags.ConstEnum &&
        declaration.getSourceFile().isDeclarationFile)
    ) {
      return undefined;
    }
    const text = fromTable(member, value.name, checker.getTypeOfSymbol(value.symbol));
    return text === undefined ? undefined : { text, edits: importEdits(value) };
  }

  return (member) => {
    const plain = (text: string | undefined): Label | undefined =>
      text === undefined ? undefined : { text, edits: [] };
    return (
      plain(tables.map(({ text, type }) => fromTable(member, text, type)).find(Boolean)) ??
      fromConstant(member) ??
      fromEnum(member) ??
      plain(canSpell(member, file) ? literalOf(member, style) : undefined)
    );
  };
}

function canSpell({ value }: Member, { languageVersion }: ts.SourceFile): boolean {
  return typeof value !== "bigint" || languageVersion >= ts.ScriptTarget.ES2020;
}

/** The member as a literal, which is both a value and a type. Enum members and symbols have none. */
export function literalOf({ type, value }: Member, style: FileStyle): string | undefined {
  if (enumMemberOf(type) || (typeof value === "object" && value !== null)) return undefined;
  if (typeof value === "string") return stringLiteral(value, style);
  return typeof value === "bigint" ? `${value}n` : String(value);
}

/** Whether a value equal to the member also narrows it away. */
function fits(member: Member, type: ts.Type): boolean {
  return !type.isIntersection() && enumMemberOf(type)?.parent === enumMemberOf(member.type)?.parent;
}

/** Constants belong together if one file declares them. Equal numbers are often chance, so they also share a prefix. */
function familyOf(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  const isNumber = checker.getTypeOfSymbol(symbol).isNumberLiteral();
  const prefix = isNumber ? (/^[^_]+_/.exec(symbol.name)?.[0] ?? symbol.name) : "";
  return `${prefix}:${symbol.valueDeclaration?.getSourceFile().fileName}`;
}

const propertiesByValue = cachedWithin((checker: ts.TypeChecker, table: ts.Type) =>
  byValue(
    checker,
    table
      .getProperties()
      .filter((symbol) => !isHidden(symbol))
      .map((symbol) => ({ symbol, type: checker.getTypeOfSymbol(symbol) })),
  ),
);

const constantsByValue = cachedWithin((checker: ts.TypeChecker, file: ts.SourceFile) =>
  byValue(
    checker,
    moduleValuesOf(checker, file)
      .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Variable)
      .map((value) => ({ value, type: checker.getTypeOfSymbol(value.symbol) })),
  ),
);

function byValue<Item extends { type: ts.Type }>(
  checker: ts.TypeChecker,
  items: readonly Item[],
): Map<Value, Item[]> {
  return groupBy(
    items.filter(({ type }) => asMember(checker, type)),
    ({ type }) => asMember(checker, type)?.value,
  );
}

function isHidden({ name, valueDeclaration }: ts.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return (
    /^(?:#|__@)/.test(name) || (modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0
  );
}

function importEdits({ importInto, name }: ModuleValue): Edit[] {
  const last = importInto?.elements.at(-1);
  return last ? [importAfter(last, name)] : [];
}

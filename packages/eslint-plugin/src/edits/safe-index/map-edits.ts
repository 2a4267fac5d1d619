import { type KeyedCall, lastNameOf, type MapLookup } from "@typerung/analysis/subjects/safe-index";
import { withNonNull } from "@typerung/analysis/syntax";
import { capitalized } from "@typerung/analysis/words";
import ts from "typescript";
import { type Edit, replace } from "../edit.ts";
import { styleOf } from "../file-style.ts";
import { indentationAt } from "../lines.ts";
import { unfolded } from "../unfold.ts";
import { constantHolding, hasComments, removal } from "./element-variable.ts";
import { elementNamesOf, type LocalNames } from "./local-names.ts";
import { canHoist, declarationAbove, movedTo } from "./lookup-edits.ts";

/** Reads the map once, and tests the value in place of the key. None if a comment would be lost. */
export function mapEdits(program: ts.Program, lookup: MapLookup, names: LocalNames): Edit[] {
  const { get, assertions, check, statement, filler } = lookup;
  if ([filler ? statement : check.test, ...assertions].some(hasComments)) return [];
  const block = statement.parent;
  const alias = assertions
    .flatMap((assertion) => constantHolding(assertion) ?? [])
    // A callback does not see what a check has shown about a global `let`.
    .filter(() => !filler || !ts.isSourceFile(block))
    .find((each) => canHoist(program, each, block, names));
  const name = alias?.name.getText() ?? names.fresh(block, wishesFor(program, get));
  const replacements = assertions.map((assertion) =>
    alias && alias.name.parent === withNonNull(assertion).parent
      ? removal(alias.statement)
      : replace(assertion, name),
  );
  if (filler) {
    const filling = replace(statement, fillingText(lookup, filler, name));
    return unfolded(statement.getSourceFile(), [filling, ...replacements]);
  }
  return [
    declarationAbove(statement, `const ${name} = ${getText(get)}`),
    replace(check.test, `${name} ${check.passes ? "!==" : "==="} undefined`),
    ...replacements,
  ];
}

/** The call on one line, however the longer expression around it was wrapped. */
export function getText({ map, key }: KeyedCall): string {
  return `${pathText(map)}.get(${pathText(key)})`;
}

function pathText(path: ts.Expression): string {
  return path.getText().replace(/\s*\n\s*/g, "");
}

function fillingText({ get, statement }: MapLookup, set: KeyedCall, name: string): string {
  const file = statement.getSourceFile();
  const { eol, indent, semicolon } = styleOf(file);
  const margin = indentationAt(file, statement.getStart());
  const values = set.call.arguments.slice(1).map((value) => movedTo(value, margin + indent));
  return [
    `let ${name} = ${getText(get)}${semicolon}`,
    `if (${name} === undefined) {`,
    `${indent}${name} = ${values.join("")}${semicolon}`,
    `${indent}${pathText(set.map)}.set(${set.key.getText()}, ${name})${semicolon}`,
    "}",
  ].join(eol + margin);
}

/** `user` for `users`, `usersById` or `userMap`, and `users` where each value is a list of them. */
function wishesFor(program: ts.Program, { call, map }: KeyedCall): string[] {
  const checker = program.getTypeChecker();
  const whole = lastNameOf(map).replace(/^[#_]+/, "");
  const type = checker.getTypeAtLocation(call).getNonNullableType();
  const stem = whole
    .replace(/(?<=[a-z])(?:(?:By|Per)[A-Z].*|Map|Cache)$/, "")
    .replace(/^(?:per|[a-z]\w*To)([A-Z])/, (_, initial: string) => initial.toLowerCase());
  const typeName = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
  const isMany = /^(?:Readonly)?(?:Array|Map|Set)$/.test(typeName);
  const namesValues = !isMany || /(?:group|bucket|list|queue|batche|set)s$/i.test(stem);
  const named = [...(namesValues ? elementNamesOf(stem) : []), stem].filter(
    (wish) => wish !== whole,
  );
  const cached = /cache|memo/i.test(whole) ? ["cached"] : [];
  const typed = !isMany && /^[A-Z][a-z]/.test(typeName) ? [typeName] : [];
  return [
    ...named,
    ...cached,
    ...typed.map((name) => name.charAt(0).toLowerCase() + name.slice(1)),
    ...named.map((name) => `existing${capitalized(name)}`),
    ...(isMany && !typeName.endsWith("Map") ? ["items"] : []),
    "entry",
    "value",
  ];
}

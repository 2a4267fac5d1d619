import {
  type CheckedLookup,
  distanceFromEnd,
  givesBoolean,
  lastNameOf,
  type Read,
} from "@typerung/analysis/subjects/safe-index";
import { contains } from "@typerung/analysis/syntax";
import { capitalized } from "@typerung/analysis/words";
import ts from "typescript";
import { type Edit, insertAfter, insertAt, replace } from "../edit.ts";
import { styleOf } from "../file-style.ts";
import { startWithComments } from "../insert-declaration.ts";
import { indentationAt, opensLine } from "../lines.ts";
import {
  aliasOf,
  type Constant,
  hasComments,
  isDeclaredOnce,
  readReplacements,
} from "./element-variable.ts";
import { type LocalNames, mentionsIn, elementNamesOf } from "./local-names.ts";

const ORDINALS = ["first", "second", "third", "fourth"];

/** Holds the element in a variable. `isShared` says that other elements rest on the same test. */
export function lookupEdits(
  program: ts.Program,
  lookup: CheckedLookup,
  names: LocalNames,
  isShared: boolean,
): Edit[] {
  const { check, statement, filler, reads } = lookup;
  if (check.holder) return readReplacements(program, reads, check.holder.text, undefined);
  const [read] = reads;
  if (!read || hasComments(filler ? statement : check.test)) return [];
  const block = statement.parent;
  const alias = reads
    .flatMap((each) => aliasOf(program, each) ?? [])
    .find((each) => canHoist(program, each, block, names));
  const name = alias?.name.getText() ?? names.fresh(block, wishesFor(program, read));
  const file = statement.getSourceFile();
  const { semicolon } = styleOf(file);
  const replacements = readReplacements(program, reads, name, alias);
  if (filler) {
    const value = movedTo(filler.value, indentationAt(file, statement.getStart()));
    const text = `const ${name} = (${read.getText()} ${filler.operator} ${value})${semicolon}`;
    return [replace(statement, text), ...replacements];
  }

  return [
    declarationAbove(statement, `const ${name} = ${read.getText()}`),
    testEdit(lookup, name, isShared),
    ...replacements,
  ];
}

export function declarationAbove(statement: ts.Statement, declaration: string): Edit {
  const file = statement.getSourceFile();
  const { eol, semicolon } = styleOf(file);
  const start = startWithComments(statement);
  const ending = opensLine(file, start) ? semicolon + eol + indentationAt(file, start) : "; ";
  return insertAt(start, declaration + ending);
}

function testEdit({ check }: CheckedLookup, name: string, isShared: boolean): Edit {
  const { test, passes, lookup, isOnlyPresence } = check;
  if (lookup) return replace(lookup, name);
  const presence = `${name} ${passes ? "!==" : "==="} undefined`;
  if (isOnlyPresence && givesBoolean(test) && !isShared) return replace(test, presence);
  return insertAfter(test, ` ${passes ? "&&" : "||"} ${presence}`);
}

export function canHoist(
  program: ts.Program,
  { name, statement }: Constant,
  block: ts.Node,
  names: LocalNames,
): boolean {
  if (!ts.isIdentifier(name) || !isDeclaredOnce(program, block, name)) return false;
  // A function declaration does not see what a check has shown about a constant.
  const isInDeclaration = mentionsIn(block, name.text).some((mention) => {
    const declaration = ts.findAncestor(
      mention,
      (each) => ts.isFunctionDeclaration(each) || ts.isClassDeclaration(each),
    );
    return ts.isExportSpecifier(mention.parent) || (declaration && contains(block, declaration));
  });
  const hides = statement.parent !== block && names.isVisible(block, name.text);
  return !isInDeclaration && !hides && names.claim(block, name.text);
}

function wishesFor(program: ts.Program, read: Read): string[] {
  const singular = elementNamesOf(lastNameOf(read.expression));
  const isLast = distanceFromEnd(program.getTypeChecker(), read) === 1;
  const ordinal = isLast ? "last" : ORDINALS[Number(read.argumentExpression.getText())];
  if (!ordinal) return [...singular, "entry", "value"];
  return [...singular.map((word) => ordinal + capitalized(word)), ordinal, `${ordinal}Item`];
}

/** A value's text, for a line with another margin. */
export function movedTo(value: ts.Expression, margin: string): string {
  const text = value.getText();
  if (text.includes("`")) return text;
  const own = indentationAt(value.getSourceFile(), value.getStart());
  return text.replaceAll(`\n${own}`, `\n${margin}`);
}

import { capitalized } from "@typerung/analysis/casing";
import { distanceFromEnd, nameOf } from "@typerung/analysis/safe-index/paths";
import type { CheckedLookup, Read } from "@typerung/analysis/safe-index/safe-index";
import { contains } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import { type Edit, insertAfter, insertAt, replace } from "../edit.ts";
import { styleOf } from "../file-style.ts";
import { startWithComments } from "../insert-declaration.ts";
import { indentationAt, opensLine } from "../lines.ts";
import {
  type Alias,
  aliasOf,
  hasComments,
  isDeclaredOnce,
  readReplacements,
} from "./element-variable.ts";
import { type LocalNames, mentionsIn, singularOf } from "./local-names.ts";

const ORDINALS = ["first", "second", "third", "fourth"];

/** Holds the element in a variable. `isShared` says that other elements rest on the same test. */
export function lookupEdits(
  program: ts.Program,
  lookup: CheckedLookup,
  names: LocalNames,
  isShared: boolean,
): Edit[] {
  const { check, statement, filler, reads } = lookup;
  const [read] = reads;
  if (!read || hasComments(filler ? statement : check.test)) return [];
  const block = statement.parent;
  const alias = reads
    .flatMap((each) => aliasOf(program, each) ?? [])
    .find((each) => canHoist(program, each, block, names));
  const name = alias?.name.getText() ?? names.fresh(block, wishesFor(program, read));
  const file = statement.getSourceFile();
  const { eol, semicolon } = styleOf(file);
  const replacements = readReplacements(program, reads, name, alias);
  if (filler) {
    const value = outdented(filler.value, statement);
    const text = `const ${name} = (${read.getText()} ${filler.operator} ${value})${semicolon}`;
    return [replace(statement, text), ...replacements];
  }

  const start = startWithComments(statement);
  const ending = opensLine(file, start) ? semicolon + eol + indentationAt(file, start) : "; ";
  return [
    insertAt(start, `const ${name} = ${read.getText()}${ending}`),
    testEdit(lookup, name, isShared),
    ...replacements,
  ];
}

function testEdit({ check }: CheckedLookup, name: string, isShared: boolean): Edit {
  const { test, passes, lookup, isOnlyPresence } = check;
  if (lookup) return replace(lookup, name);
  const presence = `${name} ${passes ? "!==" : "==="} undefined`;
  // `xs.length && …` can be the number 0, which `false` would not stand in for.
  const isBoolean =
    !ts.isPropertyAccessExpression(test) ||
    ts.isIfStatement(test.parent) ||
    ts.isConditionalExpression(test.parent);
  if (isOnlyPresence && isBoolean && !isShared) return replace(test, presence);
  return insertAfter(test, ` ${passes ? "&&" : "||"} ${presence}`);
}

function canHoist(
  program: ts.Program,
  { name, statement }: Alias,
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
  const singular = singularOf(nameOf(read.expression));
  const isLast = distanceFromEnd(program.getTypeChecker(), read) === 1;
  const ordinal = isLast ? "last" : ORDINALS[Number(read.argumentExpression.getText())];
  if (!ordinal) return [...singular, "entry", "value"];
  return [...singular.map((word) => ordinal + capitalized(word)), ordinal, `${ordinal}Item`];
}

/** A value's text, moved out of the block that it stood in. */
function outdented(value: ts.Expression, statement: ts.Statement): string {
  const file = value.getSourceFile();
  const text = value.getText();
  if (text.includes("`")) return text;
  const [inner, outer] = [value, statement].map((node) => indentationAt(file, node.getStart()));
  return text.replaceAll(`\n${inner}`, `\n${outer}`);
}

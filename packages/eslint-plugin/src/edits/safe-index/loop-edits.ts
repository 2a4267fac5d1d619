import {
  effectsIn,
  type IndexLoop,
  type KeyLoop,
  lastNameOf,
  type Read,
} from "@typerung/analysis/subjects/safe-index";
import { commentsBetween, contains, walk } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, replace } from "../edit.ts";
import {
  type Alias,
  aliasOf,
  hasComments,
  isDeclaredOnce,
  isPlainPattern,
  readReplacements,
} from "./element-variable.ts";
import { type LocalNames, mentionsIn, elementNamesOf } from "./local-names.ts";

export function indexLoopEdits(
  program: ts.Program,
  { loop, array, index, reads }: IndexLoop,
  names: LocalNames,
): Edit[] {
  const { initializer, incrementor, statement: body } = loop;
  if (!initializer || !incrementor) return [];
  const [start, end] = [initializer.getStart(), incrementor.end];
  if (commentsBetween(loop.getSourceFile(), start, end).length > 0) return [];
  const alias = aliasIn(program, loop, body, reads);
  const name =
    alias?.name.getText() ??
    names.fresh(loop, [...elementNamesOf(lastNameOf(array)), "item", "element"]);
  const text = index
    ? `const [${index.text}, ${name}] of ${array.getText()}.entries()`
    : `const ${name} of ${array.getText()}`;
  return [{ start, end, text }, ...readReplacements(program, reads, name, alias)];
}

export function keyLoopEdits(
  program: ts.Program,
  { keys, object, key, needsKey, scope, body, reads }: KeyLoop,
  names: LocalNames,
): Edit[] {
  if (hasComments(key)) return [];
  const alias = aliasIn(program, scope, body, reads);
  const name =
    alias?.name.getText() ??
    names.fresh(scope, [...elementNamesOf(lastNameOf(object)), "value", "item"]);
  const binding = needsKey ? `[${key.name.getText()}, ${name}]` : name;
  const isBare =
    ts.isArrowFunction(scope) &&
    !scope.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  return [
    replace(keys.name, needsKey ? "entries" : "values"),
    replace(key, isBare && /^[[{]/.test(binding) ? `(${binding})` : binding),
    ...readReplacements(program, reads, name, alias),
  ];
}

/** A constant of the body's own block that holds the element, and can be the loop's variable. */
function aliasIn(
  program: ts.Program,
  scope: ts.Node,
  body: ts.Node,
  reads: readonly Read[],
): Alias | undefined {
  return reads
    .flatMap((read) => aliasOf(program, read) ?? [])
    .find(({ name, statement }) => {
      if (!ts.isBlock(body) || statement.parent !== body) return false;
      // A pattern throws on a missing element, so it may not move above other code.
      const canMove =
        ts.isIdentifier(name) ||
        (reads.length === 1 && isPlainPattern(name) && onlyDeclaresAbove(program, body, statement));
      // With no other read to rename, a namesake further in stays as it is.
      const isClear = (each: ts.Identifier): boolean =>
        reads.length === 1
          ? mentionsIn(scope, each.text).every((mention) => contains(body, mention))
          : isDeclaredOnce(program, scope, each);
      return canMove && boundNames(name).every(isClear);
    });
}

function onlyDeclaresAbove(program: ts.Program, body: ts.Block, statement: ts.Statement): boolean {
  return body.statements
    .slice(0, body.statements.indexOf(statement))
    .every(
      (each) =>
        ts.isVariableStatement(each) &&
        !each.getText().includes("(") &&
        effectsIn(program, each).length === 0,
    );
}

function boundNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  const bound: ts.Identifier[] = [];
  walk(name, (node) => {
    if (ts.isBindingElement(node) && ts.isIdentifier(node.name)) bound.push(node.name);
  });
  return bound;
}

import type { ChoicesSite } from "@typerung/analysis/libraries";
import { keyText } from "@typerung/analysis/syntax";
import ts from "typescript";
import { type Edit, insertAfter, insertBefore, replace } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { indentationAt, opensLine } from "../../../edits/lines.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { commanderEdits } from "./commander-edits.ts";
import { valueList } from "./value-list.ts";

/** Declares an option's choices in its library's own form. */
export function choicesEdits(
  program: ts.Program,
  site: ChoicesSite,
  values: readonly string[],
): Edit[] | undefined {
  const { kind, text } = valueList(program.getTypeChecker(), site.node, values);
  if (site.kind === "commander-call") return commanderEdits(program, site.node, text);
  if (site.kind === "commander-object") return [insertAfter(site.node, `.choices(${text})`)];
  const { properties } = site.node;
  const type = properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => keyText(name) === "type");
  if (site.kind === "yargs") {
    const choices = `choices: ${text}${kind === "literal" ? " as const" : ""}`;
    if (type) return [insertAfter(type, `,${gapBefore(type)}${choices}`)];
    const [first] = properties;
    return first && [insertBefore(first, `${choices},${gapBefore(first)}`)];
  }
  // citty wants an array that can be changed, and does not type the options of one that cannot.
  const isFrozen = ts.isAssertionExpression(site.node.parent) || !isInlineArgument(site.node);
  if (!type || isFrozen) return undefined;
  return [
    replace(type.initializer, stringLiteral("enum", styleOf(type.getSourceFile()))),
    insertAfter(type, `,${gapBefore(type)}options: ${kind === "constant" ? `[...${text}]` : text}`),
  ];
}

function isInlineArgument(node: ts.Node): boolean {
  const outer = ts.findAncestor(
    node,
    (it) => !ts.isObjectLiteralExpression(it) && !ts.isPropertyAssignment(it),
  );
  return outer !== undefined && ts.isCallExpression(outer);
}

function gapBefore(property: ts.Node): string {
  const file = property.getSourceFile();
  const start = property.getStart();
  return opensLine(file, start) ? styleOf(file).eol + indentationAt(file, start) : " ";
}

import { walk } from "@typerung/analysis/syntax";
import { applyEdits, type Edit, insertAt } from "@typerung/plugin/edits/edit";
import ts from "typescript";
import type { Dice } from "./dice.ts";

const REMARKS = ["why", "see a.b // c", "`${x}`", "case 1: default:", 'a "quoted" word'];

/** One author's habits, as a function from flat code to that author's file. */
export function layout(dice: Dice): (text: string) => string {
  const indent = dice.favour(["  ", "    ", "\t"]);
  const [isTerse, isSingleQuoted, isWindows] = [dice.oneIn(4), dice.oneIn(4), dice.oneIn(6)];
  const [isCrammed, marks] = [dice.oneIn(10), dice.pick([0, 0, 3, 10])];
  let remarks = 0;
  const remark = (): string => `${dice.favour(REMARKS)} ${++remarks}`;

  return (flat) => {
    let text = flat.replace(/\n+(?=\n\n|\}|break)/g, "\n");
    if (isCrammed) text = text.replace(/(?<!\/\/.*)(?<=[{:;])\n(?!\n)/g, " ");
    text = indented(text, indent);
    if (marks > 0) text = marked(dice, text, marks, remark);
    if (isTerse) text = text.replace(/;(?=\n(?!\s*[[(`/]))/g, "");
    if (isSingleQuoted)
      text = text.replace(/"(?:[^"\\\n]|\\.)*"/g, (each) =>
        each.includes("'") ? each : `'${each.slice(1, -1)}'`,
      );
    return isWindows ? `\uFEFF${text.replaceAll("\n", "\r\n")}` : text;
  };
}

function indented(text: string, indent: string): string {
  const open: string[] = [];
  const lines = text.split("\n").map((line) => {
    if (/^[}\]]/.test(line)) open.pop();
    const isLabel = /^(?:case .*|default):/.test(line);
    const switches = open.filter((opener) => opener.includes("switch (")).length;
    const braced = open.filter((opener) => /^(?:case |default:)/.test(opener)).length;
    const closesClause = line === "}" && open.at(-1)?.includes("switch (");
    const depth = open.length + switches - braced - Number(isLabel || closesClause);
    if (/[{[]$/.test(line)) open.push(line);
    return line && indent.repeat(Math.max(0, depth)) + line;
  });
  return lines.join("\n");
}

/** Puts comments and needless parentheses at random nodes. */
function marked(dice: Dice, text: string, count: number, remark: () => string): string {
  const file = ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);
  const nodes: ts.Node[] = [];
  walk(file, (node) => {
    if (node !== file && !ts.isTemplateLiteralToken(node) && !ts.isTemplateSpan(node))
      nodes.push(node);
  });
  const statements = nodes.filter((node) => ts.isStatement(node) || ts.isCaseOrDefaultClause(node));
  const edits = Array.from({ length: count }, (): Edit[] => {
    const node = dice.pick(dice.oneIn(2) ? nodes : statements);
    const start = node.getStart();
    const margin = text.slice(text.lastIndexOf("\n", start) + 1, start);
    const { parent } = node;
    const isOperand =
      ts.isSwitchStatement(parent) ||
      ts.isCaseClause(parent) ||
      ts.isReturnStatement(parent) ||
      ts.isCallExpression(parent) ||
      ts.isBinaryExpression(parent);
    if (isOperand && ts.isExpression(node) && node.pos > parent.pos && dice.oneIn(2)) {
      return [insertAt(start, "("), insertAt(node.end, ")")];
    }
    if (dice.oneIn(2)) {
      return [
        insertAt(node.end, text[node.end] === "\n" ? ` // ${remark()}` : ` /* ${remark()} */`),
      ];
    }
    return [insertAt(start, margin.trim() ? `/* ${remark()} */ ` : `// ${remark()}\n${margin}`)];
  });
  return applyEdits(text, edits.flat());
}

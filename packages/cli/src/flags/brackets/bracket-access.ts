import { type Edit, insertAfter, insertBefore, replace } from "@typerung/plugin/edits/edit";
import { styleOf } from "@typerung/plugin/edits/file-style";
import { stringLiteral } from "@typerung/plugin/edits/literals";
import ts from "typescript";
import { type Change, inFile } from "../../migration/change.ts";
import type { PlanContext } from "../../migration/planner.ts";
import { shown } from "../../output/wording.ts";
import { checkedFiles } from "../../project/compiler.ts";
import { flaggedNodes } from "../flag-errors.ts";
import type { Flag } from "../flag.ts";
import { isReplacedByBundler } from "./bundler-reads.ts";
import { declareVariables } from "./declare-variables.ts";

const FLAG = "noPropertyAccessFromIndexSignature";

const COMES_FROM_INDEX_SIGNATURE = 4111;

export const bracketAccess: Flag = {
  name: FLAG,
  needsStrictNullChecks: false,
  migrate(migration) {
    migration.settle([{ activity: "Writing bracket access", plan }], { [FLAG]: true });
    return (_program, { parent }) => {
      if (!ts.isPropertyAccessExpression(parent)) return undefined;
      const text = parent.getText();
      if (isInTagName(parent)) return `A JSX tag cannot use brackets. Hold ${text} in a variable.`;
      return /\.env\??\.\w+$/.test(text)
        ? `Declare ${text}, or use brackets if no bundler replaces it.`
        : undefined;
    };
  },
};

function plan(context: PlanContext): Change[] {
  const accesses = checkedFiles(context.program)
    .flatMap((file) => flaggedNodes(context, FLAG, file, [COMES_FROM_INDEX_SIGNATURE]))
    .map(({ parent }) => parent)
    .filter(ts.isPropertyAccessExpression);
  const replaced = new Set(accesses.filter((access) => isReplacedByBundler(context, access)));
  const bracketed = accesses.flatMap((access) => {
    const file = access.getSourceFile();
    if (replaced.has(access) || isInTagName(access) || !context.canEdit(file)) return [];
    return {
      summary: `bracket access to ${access.name.text} in ${shown(file.fileName)}`,
      edits: inFile(file, [...brackets(access), ...decoratorParentheses(access)]),
    };
  });
  return [...bracketed, ...declareVariables(context, [...replaced])];
}

function brackets(access: ts.PropertyAccessExpression): Edit[] {
  const { expression, name, questionDotToken } = access;
  const file = access.getSourceFile();
  const key = `[${stringLiteral(name.text, styleOf(file))}]`;
  if (questionDotToken) return [replace(name, key)];
  if (file.text.slice(expression.end, name.getStart()).trim() === ".") {
    return [{ start: expression.end, end: name.end, text: key }];
  }
  const dots = access.getChildren().filter(({ kind }) => kind === ts.SyntaxKind.DotToken);
  return [...dots.map((dot) => replace(dot, "")), replace(name, key)];
}

/** `@hooks["trace"]` would be read as a decorator and a computed member name. */
function decoratorParentheses(access: ts.PropertyAccessExpression): Edit[] {
  let chain: ts.Node = access;
  while (continuesChain(chain.parent, chain)) chain = chain.parent;
  if (!ts.isDecorator(chain.parent)) return [];
  return [insertBefore(chain, "("), insertAfter(chain, ")")];
}

function continuesChain(parent: ts.Node, node: ts.Node): boolean {
  const isLink =
    ts.isPropertyAccessExpression(parent) ||
    ts.isCallExpression(parent) ||
    ts.isNonNullExpression(parent);
  return isLink && parent.expression === node;
}

function isInTagName(access: ts.PropertyAccessExpression): boolean {
  const user = ts.findAncestor(access, (node) => !ts.isPropertyAccessExpression(node));
  return !!user && (ts.isJsxOpeningLikeElement(user) || ts.isJsxClosingElement(user));
}

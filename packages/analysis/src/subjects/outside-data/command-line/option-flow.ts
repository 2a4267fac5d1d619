import ts from "typescript";
import { followValue, type Holder, receiversOf, stepFrom } from "../../../flow/index.ts";
import { keysOf, type OptionPath, type ParsedOptions } from "../../../libraries/index.ts";
import { calleeName, isWritten } from "../../../syntax/index.ts";

/** Every expression that holds an option, from what the parser gives on. Aliases give it several paths. */
export function holdersOfOption(
  program: ts.Program,
  root: ParsedOptions["root"],
  paths: readonly OptionPath[],
): readonly Holder<ts.Expression>[] {
  const entered = new Set<ts.Node>();
  const starts = paths.map((path) => ({ node: root, path: keysOf(path) }));
  return followValue(program, starts, {
    passes: [
      "casts",
      "await",
      "choices",
      "methods",
      "assignments",
      "properties",
      "arguments",
      "results",
      "elements",
    ],
    redirect({ node, path }, { kind, to }) {
      if (keepsValue(to, node)) return [{ node: to, path }];
      if (kind === "spreadProperties")
        return ts.isSpreadAssignment(to) ? [{ node: to.parent, path }] : [];
      if (kind === "member")
        return isTidying(to.parent) ? [{ node: to.parent, path }] : isWritten(to) ? [] : undefined;
      if (kind === "argument")
        for (const { parent } of receiversOf(program.getTypeChecker(), node)) entered.add(parent);
      // A function that was given the value has other callers, whose results are not this value.
      return kind === "result" && entered.has(to) ? [] : undefined;
    },
  }).holders;
}

/** Whether a call trims text or changes its case, so that more spellings are accepted. */
export function isTidying(node: ts.Node): boolean {
  return ts.isCallExpression(node) && /^(?:trim|toLowerCase|toUpperCase)$/.test(calleeName(node));
}

/** Whether an expression has the value of one of its operands. */
export function keepsValue(parent: ts.Node, operand: ts.Expression): boolean {
  const { kind } = stepFrom(operand);
  if (kind === "argument")
    return ts.isCallExpression(parent) && parent.expression.getText() === "String";
  return ["wrapper", "satisfies", "cast", "await", "choice"].includes(kind);
}

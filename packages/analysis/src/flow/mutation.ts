import ts from "typescript";
import { isWritten, keyOf, methodCallOn } from "../syntax/index.ts";
import { builtInName } from "../types/index.ts";
import { unseenUserOf } from "../uses/index.ts";
import { followValue } from "./follow-value.ts";
import type { Step } from "./steps.ts";

const CHANGES_FIRST_ARGUMENT =
  /^(?:Object\.(?:assign|definePropert|setPrototypeOf)|Reflect\.(?:set|delete|define))/;
const CHANGES_RECEIVER = /^(?:copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/;

/** Whether the project changes the object in a declaration: by name, through an alias or in a callee. */
export function isMutated(program: ts.Program, declaration: ts.NamedDeclaration): boolean {
  const checker = program.getTypeChecker();
  let isChanged = false;
  const { declarations, isWhole } = followValue(program, [{ node: declaration, path: [] }], {
    passes: ["casts", "choices", "assignments", "properties", "arguments", "elements", "members"],
    redirect({ node }, step) {
      if (isChanged || !holdsObject(checker, node)) return [];
      isChanged = changes(program, node, step);
      return undefined;
    },
  });
  return (
    isChanged ||
    !isWhole ||
    declarations.some((alias) => unseenUserOf(program, alias)?.kind === "component")
  );
}

function changes(program: ts.Program, value: ts.Expression, { kind, to }: Step): boolean {
  if (kind === "member")
    return isWritten(to) || (!!methodCallOn(value) && CHANGES_RECEIVER.test(keyOf(to) ?? ""));
  const isFirst = kind === "argument" && to.arguments?.[0] === value;
  return isFirst && CHANGES_FIRST_ARGUMENT.test(builtInName(program, to) ?? "");
}

function holdsObject(checker: ts.TypeChecker, value: ts.Expression): boolean {
  const { flags } = checker.getNonNullableType(checker.getTypeAtLocation(value));
  return !(flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike));
}

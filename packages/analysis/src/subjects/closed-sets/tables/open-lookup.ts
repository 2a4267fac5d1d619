import ts from "typescript";
import { MOST_NEARBY_STEPS } from "../../../base/index.ts";
import { type Course, followValue, stepFrom } from "../../../flow/index.ts";
import type { MemberAccess, Table } from "../../../syntax/index.ts";

/**
 * Whether no code asks the table for a key that it knows, while code that is handed the table indexes
 * it with any string. Its keys would be of use to nobody.
 */
export function isOnlyLookedUpOpenly(program: ts.Program, { declaration }: Table): boolean {
  const checker = program.getTypeChecker();
  const lookups = (course: Course): MemberAccess[] =>
    followValue(program, [{ node: declaration, path: [] }], course).holders.flatMap(({ node }) => {
      const { kind, to } = stepFrom(node);
      return kind === "member" ? to : [];
    });
  const intoCopy: Course["redirect"] = ({ path }, { kind, to }) =>
    kind === "spreadProperties" && ts.isSpreadAssignment(to)
      ? [{ node: to.parent, path }]
      : undefined;
  const isAskedByName =
    lookups({
      passes: ["choices"],
      redirect: (holder, step) => (step.kind === "initializer" ? [] : intoCopy(holder, step)),
    }).length > 0;
  return (
    !isAskedByName &&
    lookups({
      passes: ["choices", "assignments", "properties", "arguments"],
      redirect: intoCopy,
      most: MOST_NEARBY_STEPS,
    }).some(
      (access) =>
        ts.isElementAccessExpression(access) &&
        checker.getTypeAtLocation(access.argumentExpression).flags & ts.TypeFlags.String,
    )
  );
}

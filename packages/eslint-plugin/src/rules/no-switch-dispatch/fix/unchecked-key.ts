import { cachedWithin } from "@typerung/analysis/base";
import { valueOriginsOf } from "@typerung/analysis/flow";
import { inputsIn } from "@typerung/analysis/subjects/outside-data";
import ts from "typescript";

/** Whether the project shows that a key can be outside its type: a cast, `any` or outside data reaches it. */
export function isUnchecked(program: ts.Program, key: ts.Expression): boolean {
  return valueOriginsOf(program, key, { entersContainers: true }).some((node) =>
    takesOnTrust(program, node),
  );
}

const outsideDataIn = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): ReadonlySet<ts.Node> =>
    new Set(inputsIn(program, file, []).map(({ node }) => node)),
);

function takesOnTrust(program: ts.Program, node: ts.Node): boolean {
  const checker = program.getTypeChecker();
  // A framework fills a decorated parameter from the request.
  if (ts.isParameter(node)) return !!ts.getDecorators(node);
  if (outsideDataIn(program, node.getSourceFile()).has(node)) return true;
  if (!ts.isExpression(node)) return false;
  const type = checker.getTypeAtLocation(node);
  if (type.flags & ts.TypeFlags.Any) return true;
  const overrules = ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
  return overrules && !checker.isTypeAssignableTo(checker.getTypeAtLocation(node.expression), type);
}

import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isProjectFile } from "../../project/index.ts";

const CONVERTERS = ["toString", "valueOf", "toJSON"];

/** The project's own methods that run, with no call in sight, when a node turns values into text. */
export function convertersRunBy(program: ts.Program, node: ts.Node): ts.Declaration[] {
  const checker = program.getTypeChecker();
  return convertedBy(node)
    .flatMap((value) => unionConstituents(checker.getTypeAtLocation(value)))
    .filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap((type) => CONVERTERS.flatMap((name) => type.getProperty(name)?.declarations ?? []))
    .filter((method) => isProjectFile(program, method.getSourceFile()));
}

function convertedBy(node: ts.Node): readonly ts.Expression[] {
  if (ts.isTemplateSpan(node)) return [node.expression];
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    const adds = kind === ts.SyntaxKind.PlusToken || kind === ts.SyntaxKind.PlusEqualsToken;
    // A sum is a primitive, and typing each of a long one's parts would take quadratic time.
    return adds ? [node.left, node.right].filter((side) => !ts.isBinaryExpression(side)) : [];
  }
  if (!ts.isCallExpression(node)) return [];
  const { expression: callee } = node;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  return ts.isIdentifier(name) && /^(?:String|Number|stringify)$/.test(name.text)
    ? node.arguments
    : [];
}

import { cachedPer } from "@typerung/analysis/cache";
import { projectFiles } from "@typerung/analysis/project/files";
import { nodesOfKind } from "@typerung/analysis/syntax/file-index";
import ts from "typescript";

/** Typing a call checks the code around it, and a project that writes these writes them often. */
const MOST_SAMPLES = 40;

export function isVoidCall(checker: ts.TypeChecker, node: ts.Node | undefined): boolean {
  if (!node || !ts.isCallExpression(node)) return false;
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.VoidLike) !== 0;
}

/**
 * Whether the project writes `() => { log(); }` and never `() => log()`, as it must under
 * typescript-eslint's `strictTypeChecked`.
 */
export const bracesVoidArrows = cachedPer((program: ts.Program): boolean => {
  const checker = program.getTypeChecker();
  const bodies = projectFiles(program)
    .filter(({ text, isDeclarationFile }) => !isDeclarationFile && text.includes("=>"))
    .flatMap((file) => nodesOfKind<ts.ArrowFunction>(file, ts.SyntaxKind.ArrowFunction))
    .map(({ body }) => body);
  const hasVoidCall = (nodes: readonly ts.Node[]): boolean =>
    nodes
      .filter(ts.isCallExpression)
      .slice(0, MOST_SAMPLES)
      .some((call) => isVoidCall(checker, call));
  return !hasVoidCall(bodies) && hasVoidCall(bodies.flatMap(onlyExpressionIn));
});

function onlyExpressionIn(body: ts.ConciseBody): ts.Expression[] {
  const [only, ...more] = ts.isBlock(body) ? body.statements : [];
  return only && more.length === 0 && ts.isExpressionStatement(only) ? [only.expression] : [];
}

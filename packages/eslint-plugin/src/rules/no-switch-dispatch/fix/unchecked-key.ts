import { stepsOf } from "@typerung/analysis/branches/references";
import { callsOf } from "@typerung/analysis/extraction/functions";
import { cachedWithin } from "@typerung/analysis/cache";
import { sourcesIn } from "@typerung/analysis/outside-data/sources";
import { referentOf, resolveAlias } from "@typerung/analysis/project/declarations";
import { isProjectFile } from "@typerung/analysis/project/files";
import { referencesTo } from "@typerung/analysis/project/references";
import { isMemberAccess } from "@typerung/analysis/syntax/callees";
import { accessEndingIn } from "@typerung/analysis/syntax/names";
import { isFallback } from "@typerung/analysis/syntax/operators";
import { resultsOf } from "@typerung/analysis/syntax/results";
import { valueStoredIn } from "@typerung/analysis/syntax/writes";
import ts from "typescript";

/** How many expressions a key is followed back through, the nearest first. */
const MOST_FOLLOWED = 200;

/** Whether the project shows that a key can be outside its type: a cast, `any` or outside data reaches it. */
export function isUnchecked(program: ts.Program, key: ts.Expression): boolean {
  const reaching = new Set<ts.Node>([key]);
  let count = 0;
  for (const node of reaching) {
    if (takesOnTrust(program, node)) return true;
    if (++count > MOST_FOLLOWED) break;
    for (const origin of originsOf(program, node)) if (origin) reaching.add(origin);
  }
  return false;
}

const outsideDataIn = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): ReadonlySet<ts.Node> =>
    new Set(sourcesIn(program, file, []).map(({ node }) => node)),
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

/** The expressions and declarations that give one its value, or an object that holds it. */
function originsOf(program: ts.Program, node: ts.Node): readonly (ts.Node | undefined)[] {
  const checker = program.getTypeChecker();
  const own = (symbol: ts.Symbol | undefined): ts.Declaration[] =>
    ((symbol && resolveAlias(checker, symbol).declarations) ?? []).filter((each) =>
      isProjectFile(program, each.getSourceFile()),
    );
  if (ts.isIdentifier(node)) return own(referentOf(checker, node));
  if (isMemberAccess(node)) return [node.expression, ...own(checker.getSymbolAtLocation(node))];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (isFallback(node)) return [node.left, node.right];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties.filter(ts.isSpreadAssignment);
  if (ts.isCallExpression(node)) {
    const callee = checker.getResolvedSignature(node)?.declaration;
    const results =
      callee && isProjectFile(program, callee.getSourceFile()) ? resultsOf(callee) : [];
    return results.length > 0 ? results : [receiverOf(node)];
  }
  if (ts.isBindingElement(node)) {
    const name = (node.propertyName ?? node.name).getText();
    return [node.parent.parent, ...own(checker.getTypeAtLocation(node.parent).getProperty(name))];
  }
  if (ts.isParameter(node)) return [...argumentsFor(program, node), ...storedIn(program, node)];
  if (ts.isVariableDeclaration(node)) {
    const loop = node.parent.parent;
    return [ts.isForOfStatement(loop) ? loop.expression : undefined, ...storedIn(program, node)];
  }
  if (
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node)
  ) {
    return storedIn(program, node);
  }
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  // Parentheses, `await`, a spread, a JSX expression and their like pass their operand on.
  return "expression" in node ? [node.expression as ts.Node | undefined] : [];
}

/** The `rows` of `rows.at(0)` and `rows.map(…)`. */
function receiverOf({ expression }: ts.CallExpression): ts.Expression | undefined {
  return stepsOf(expression)[1];
}

function argumentsFor(
  program: ts.Program,
  parameter: ts.ParameterDeclaration,
): (ts.Node | undefined)[] {
  const fn = parameter.parent;
  if (ts.isCallExpression(fn.parent)) return [receiverOf(fn.parent)];
  const index = fn.parameters.filter(({ name }) => name.getText() !== "this").indexOf(parameter);
  return callsOf(program, fn).map((call) => call?.arguments[index]);
}

function storedIn(
  program: ts.Program,
  declaration: ts.NamedDeclaration & { readonly initializer?: ts.Expression },
): (ts.Node | undefined)[] {
  const written = referencesTo(program, declaration).map((name) => {
    const { parent } = name;
    const isGiven =
      (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) && parent.name === name;
    if (isGiven) return parent.initializer;
    return ts.isShorthandPropertyAssignment(parent) ? name : valueStoredIn(accessEndingIn(name));
  });
  return [declaration.initializer, ...written];
}

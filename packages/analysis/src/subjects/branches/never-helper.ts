import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { isUsableAt, type ModuleValue, moduleValuesOf } from "../../project/index.ts";
import { walk } from "../../syntax/index.ts";

/** A function such as `assertNever`: declared to take `never` and to return `never`. */
export interface NeverHelper extends ModuleValue {
  readonly declaration: ts.SignatureDeclaration;
}

const helpersOf = cachedWithin((checker: ts.TypeChecker, file: ts.SourceFile): NeverHelper[] =>
  moduleValuesOf(checker, file).flatMap((value) => {
    const declared = value.binding && value.symbol.valueDeclaration;
    const fn = declared && ts.isVariableDeclaration(declared) ? declared.initializer : declared;
    if (!fn || !ts.isFunctionLike(fn)) return [];
    const [first, ...others] = fn.parameters;
    const fits =
      [first?.type, fn.type].every((type) => type?.kind === ts.SyntaxKind.NeverKeyword) &&
      others.every((parameter) => checker.isOptionalParameter(parameter));
    return fits ? [{ ...value, declaration: fn }] : [];
  }),
);

/** The project's own helper, if the file declares or imports one that can be called at `place`. */
export function neverHelperAt(checker: ts.TypeChecker, place: ts.Node): NeverHelper | undefined {
  return helpersOf(checker, place.getSourceFile()).find((helper) =>
    isUsableAt(checker, helper, place),
  );
}

/** Whether the helper, given `argument`, throws just what a `throw` statement does. */
export function throwsAlike(
  checker: ts.TypeChecker,
  { declaration }: NeverHelper,
  argument: ts.Expression,
  statement: ts.ThrowStatement,
): boolean {
  const body = "body" in declaration ? declaration.body : undefined;
  const [first] = body && ts.isBlock(body) ? body.statements : [];
  if (!first || !ts.isThrowStatement(first)) return false;
  const ours = tokensOf(checker, statement.expression, argument.getText());
  const theirs = tokensOf(checker, first.expression, declaration.parameters[0]?.name.getText());
  return ours.length === theirs.length && ours.every((token, index) => token === theirs[index]);
}

/** What an expression is made of, with names resolved and the value in question left blank. */
function tokensOf(checker: ts.TypeChecker, root: ts.Expression, blank?: string): unknown[] {
  const tokens: unknown[] = [];
  walk(root, (node) => {
    const isKey = "name" in node.parent && node.parent.name === node;
    if (!isKey && ts.isExpression(node) && node.getText() === blank) {
      tokens.push(null);
      return false;
    }
    const symbol = ts.isIdentifier(node) && !isKey && checker.getSymbolAtLocation(node);
    const isOpaque = node.kind === ts.SyntaxKind.ThisKeyword || ts.isPrefixUnaryExpression(node);
    const detail = symbol || ("text" in node ? node.text : node.getChildCount());
    tokens.push(node.kind, isOpaque || ts.isShorthandPropertyAssignment(node) ? node : detail);
    return true;
  });
  return tokens;
}

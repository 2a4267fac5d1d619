import ts from "typescript";
import { valueOriginsOf } from "../../flow/index.ts";
import { isTestOrStory } from "../../project/index.ts";
import { isFallback, nodesOfKind, withParentheses } from "../../syntax/index.ts";
import { declarationsRead, stringsOfType } from "../../types/index.ts";
import { checksOn } from "./checks.ts";

/** Text that a user can set, and that a cast takes for one of a few values. */
export interface TrustedText {
  readonly cast: ts.AssertionExpression;
  /** How to name where it comes from in a message. */
  readonly source: string;
  readonly values: readonly string[];
}

/** The platform's members that give such text. */
const SOURCES: ReadonlyMap<string, string> = new Map([
  ["Document.cookie", "a cookie"],
  ["Storage.getItem", "the browser's storage"],
  ["URLSearchParams.get", "the URL"],
  ["Location.hash", "the URL"],
  ["Location.search", "the URL"],
  ["Location.pathname", "the URL"],
  ["FormData.get", "a form"],
  ["Headers.get", "a header"],
]);

/** The file's casts of outside text to a union, where nothing tests the text or the result. */
export function trustedTextIn(program: ts.Program, file: ts.SourceFile): TrustedText[] {
  if (isTestOrStory(file)) return [];
  const checker = program.getTypeChecker();
  const { AsExpression, TypeAssertionExpression } = ts.SyntaxKind;
  return ([AsExpression, TypeAssertionExpression] as const)
    .flatMap((kind) => nodesOfKind<ts.AssertionExpression>(file, kind))
    .flatMap((cast) => {
      if (ts.isToken(cast.type) || ts.isConstTypeReference(cast.type)) return [];
      const values = stringsOfType(checker, checker.getTypeFromTypeNode(cast.type));
      if (!values || values.length < 2 || !isKept(program, cast)) return [];
      const source = sourceOf(program, cast.expression);
      return source === undefined ? [] : [{ cast, source, values }];
    });
}

function sourceOf(program: ts.Program, text: ts.Expression): string | undefined {
  const checker = program.getTypeChecker();
  const sourceAt = (node: ts.Node): string[] =>
    (ts.isPropertyAccessExpression(node) ? declarationsRead(checker, node) : []).flatMap(
      ({ parent }) =>
        ((ts.isInterfaceDeclaration(parent) || ts.isClassDeclaration(parent)) &&
          parent.getSourceFile().isDeclarationFile &&
          SOURCES.get(`${parent.name?.text}.${(node as ts.PropertyAccessExpression).name.text}`)) ||
        [],
    );
  const origins = valueOriginsOf(program, text, {
    redirect(node) {
      if (!ts.isExpression(node)) return undefined;
      const isNarrowed = stringsOfType(checker, checker.getTypeAtLocation(node)) !== undefined;
      if (isNarrowed || (ts.isIdentifier(node) && isTested(program, node))) return [];
      // Text stays outside text when it is cut up: `document.cookie.split(";")[0]`.
      if (ts.isElementAccessExpression(node)) return [node.expression];
      if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
        return undefined;
      const isOwn = declarationsRead(checker, node.expression).some(
        (method) => !method.getSourceFile().isDeclarationFile,
      );
      return isOwn ? undefined : [node.expression, node.expression.expression];
    },
  });
  return origins.flatMap(sourceAt)[0];
}

/** Whether the result is used as it is, rather than made only to be tested or looked up. */
function isKept(program: ts.Program, cast: ts.Expression): boolean {
  let outer = withParentheses(cast);
  while (isFallback(outer.parent)) outer = withParentheses(outer.parent);
  const { parent } = outer;
  if (ts.isVariableDeclaration(parent))
    return !ts.isIdentifier(parent.name) || !isTested(program, parent.name);
  if (ts.isCallExpression(parent))
    return !/\b(?:includes|indexOf|has|hasOwn)$/.test(parent.expression.getText());
  return !(
    ts.isElementAccessExpression(parent) ||
    ts.isSwitchStatement(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
  );
}

function isTested(program: ts.Program, variable: ts.Identifier): boolean {
  return checksOn({ program, validators: [] }, variable).some(
    ({ node, path }) => path.length === 0 && !ts.isTypeOfExpression(node.parent),
  );
}

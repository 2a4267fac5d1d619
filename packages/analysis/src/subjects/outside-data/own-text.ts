import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { LIBRARIES } from "../../libraries/index.ts";
import { isMemberAccess, withoutParentheses } from "../../syntax/index.ts";
import { constantBehind } from "../../types/index.ts";

/** Where some text comes from, past a constant and an `await`. */
export function originOfText(checker: ts.TypeChecker, text: ts.Expression): ts.Expression {
  const direct = withoutParentheses(text);
  const origin = withoutParentheses(constantBehind(checker, direct) ?? direct);
  return ts.isAwaitExpression(origin) ? withoutParentheses(origin.expression) : origin;
}

/**
 * Whether the text is the state of a WebAssembly object, which crosses to JavaScript as JSON. A
 * method that takes data, such as `decrypt(message)`, may hand back what another party wrote.
 */
export function isBindingState(checker: ts.TypeChecker, origin: ts.Expression): boolean {
  const takesNoData = ts.isCallExpression(origin) && origin.arguments.every(ts.isFunctionLike);
  const member = takesNoData ? origin.expression : origin;
  if (!isMemberAccess(member)) return false;
  const owner = checker.getTypeAtLocation(member.expression).getNonNullableType();
  return unionConstituents(owner).every((type) =>
    LIBRARIES.some(({ holdsOwnText }) => holdsOwnText?.(type)),
  );
}

/** Whether the text is read from a package.json that is found from the module's own location. */
export function isOwnManifest(checker: ts.TypeChecker, origin: ts.Expression): boolean {
  const [path] = ts.isCallExpression(origin) ? origin.arguments : [];
  const written = path ? originOfText(checker, path).getText() : "";
  return (
    /["'`}][./]*package\.json["'`]/.test(written) &&
    /\bimport\.meta\.(?:url|dirname)\b|\b__dirname\b/.test(written) &&
    !written.includes("node_modules")
  );
}

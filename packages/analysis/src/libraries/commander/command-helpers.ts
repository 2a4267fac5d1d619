import ts from "typescript";
import { calleeName, receiverOf } from "../../syntax/index.ts";

/** The `command` of `withOptions(command)`, where that function ends in `return command.option(…)`. */
export function argumentHandedBack(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
): ts.Expression | undefined {
  const callee = checker.getResolvedSignature(call)?.declaration;
  const body = callee && "body" in callee ? callee.body : undefined;
  if (!callee || !body) return undefined;
  const last = ts.isBlock(body) ? body.statements.at(-1) : body;
  let result = last && ts.isReturnStatement(last) ? last.expression : last;
  while (result && ts.isCallExpression(result) && calleeName(result) !== "command") {
    result = receiverOf(result);
  }
  const name = result && ts.isIdentifier(result) ? result.text : undefined;
  return call.arguments[callee.parameters.findIndex((each) => each.name.getText() === name)];
}

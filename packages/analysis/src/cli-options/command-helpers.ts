import ts from "typescript";
import { referencesTo } from "../project/references.ts";
import { calleeName, receiverOf } from "../syntax/callees.ts";
import { accessEndingIn } from "../syntax/names.ts";

/** What the project's calls pass for a parameter. */
export function argumentsFor(
  program: ts.Program,
  parameter: ts.ParameterDeclaration,
): ts.Expression[] {
  const owner = parameter.parent;
  const named = ts.isVariableDeclaration(owner.parent) ? owner.parent : owner;
  const index = owner.parameters.indexOf(parameter);
  return referencesTo(program, named)
    .map(accessEndingIn)
    .flatMap((callee) => {
      const call = callee.parent;
      return (
        (ts.isCallExpression(call) && call.expression === callee && call.arguments[index]) || []
      );
    });
}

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

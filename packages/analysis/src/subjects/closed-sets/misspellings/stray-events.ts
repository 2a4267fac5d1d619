import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { calleeName, nodesOfKind } from "../../../syntax/index.ts";
import { partsOf } from "../../../types/index.ts";
import { LISTENS } from "../../../words/index.ts";
import { isSpeltElsewhere, meantName, type StrayName } from "./stray-name.ts";

/**
 * The file's misspelt names of events. The DOM and Node.js list their events in overloads, and a
 * last overload takes any string. A name that the project uses in any other way is its own event.
 */
export function strayEvents(program: ts.Program, file: ts.SourceFile): StrayName[] {
  return nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression).flatMap((call) => {
    const [name] = call.arguments;
    if (!name || !ts.isStringLiteralLike(name) || !isListenedFor(name)) return [];
    if (isSpeltElsewhere(program, name, isListenedFor)) return [];
    const checker = program.getTypeChecker();
    const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
    const meant = meantName(name.text, eventsOf(checker, callee));
    return meant === undefined ? [] : [{ name, meant }];
  });
}

function isListenedFor(name: ts.Node): boolean {
  const { parent } = name;
  return (
    ts.isStringLiteralLike(name) &&
    ts.isCallExpression(parent) &&
    parent.arguments[0] === name &&
    LISTENS.test(calleeName(parent))
  );
}

/** The events that a method's overloads list, if one of them takes any string. */
const eventsOf = cachedWithin((checker: ts.TypeChecker, method: ts.Type): readonly string[] => {
  const parts = method
    .getCallSignatures()
    .flatMap(({ parameters: [first] }) =>
      first ? partsOf(checker, checker.getTypeOfSymbol(first)) : [],
    );
  const isOpen = parts.some(({ flags }) => flags & ts.TypeFlags.String);
  return isOpen ? parts.flatMap((part) => (part.isStringLiteral() ? [part.value] : [])) : [];
});

import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { LIBRARIES } from "../../libraries/index.ts";
import {
  calleeName,
  isMemberAccess,
  keyOf,
  namesIn,
  nodesOfKind,
  receiverOf,
} from "../../syntax/index.ts";
import { callsOneOf, callsStandard, packageOf } from "../../types/index.ts";
import { isBindingState, isOwnManifest, originOfText } from "./own-text.ts";
import { isBehindValidation } from "./routes.ts";

/** A place where data comes in from outside the program. */
export interface Input {
  /** A call, `request.body`, or the `body` of `const { body } = request`. */
  readonly node: ts.Expression | ts.BindingElement;
  /** How to name it in a message. */
  readonly label: string;
}

const PARSERS = LIBRARIES.flatMap(({ parsers = [] }) => parsers);

function isOfServer(node: ts.Node): boolean {
  const name = packageOf(node) ?? "";
  return LIBRARIES.some(({ serverPackages }) => serverPackages?.test(name));
}

const usesServer = cachedPer((program: ts.Program): boolean =>
  program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => isDeclarationFile)
    .flatMap((file) => [file, ...file.statements.filter(ts.isModuleDeclaration)])
    .some(isOfServer),
);

/** The sources in a file. `extra` lists further functions, as `callsOneOf` reads them. */
export function inputsIn(
  program: ts.Program,
  file: ts.SourceFile,
  extra: readonly string[],
): Input[] {
  if (extra.length === 0 && !/json|body/i.test(file.text) && !namesParser(file)) return [];
  const calls = nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression);
  return [
    ...calls.flatMap((node) => {
      const label = labelOfCall(program, node, extra);
      return label ? [{ node, label }] : [];
    }),
    ...namesIn(file, "body").flatMap(({ parent: node }) => {
      const isRead = isMemberAccess(node) || ts.isBindingElement(node);
      return isRead && isRequestBody(program, node) ? [{ node, label: "the request body" }] : [];
    }),
  ];
}

function labelOfCall(
  program: ts.Program,
  call: ts.CallExpression,
  extra: readonly string[],
): string | undefined {
  const checker = program.getTypeChecker();
  const name = calleeName(call);
  if (callsOneOf(checker, call, extra)) return `\`${name}\``;
  if (name === "json") return readsBody(checker, call) ? "`.json()`" : undefined;
  if (name === "parse" && isJsonMethod(program, call)) {
    return isOwnText(program, call.arguments[0]) ? undefined : "`JSON.parse`";
  }
  const isParser = namesParser(call.getSourceFile()) && callsOneOf(checker, call, PARSERS);
  return isParser ? `\`${call.expression.getText()}\`` : undefined;
}

const PARSER_PACKAGES = PARSERS.map((parser) => parser.replace(/#.*/, ""));

const namesParser = cachedPer(({ text }: ts.SourceFile): boolean => {
  const lower = text.toLowerCase();
  return PARSER_PACKAGES.some((name) => lower.includes(name));
});

function isJsonMethod(program: ts.Program, call: ts.CallExpression): boolean {
  const receiver = receiverOf(call);
  // Asking the checker about `schema.parse` would build the type of every schema in the file.
  const isJson = (node: ts.Node): boolean =>
    (ts.isIdentifier(node) ? node.text : keyOf(node)) === "JSON";
  if (receiver) return isJson(receiver) && callsStandard(program, call);
  // `const { parse } = JSON`
  const checker = program.getTypeChecker();
  if (!checker.getSymbolAtLocation(call.expression)?.valueDeclaration) return false;
  const method = checker.getTypeAtLocation(call.expression).getSymbol()?.valueDeclaration;
  return (
    !!method &&
    program.isSourceFileDefaultLibrary(method.getSourceFile()) &&
    ts.isInterfaceDeclaration(method.parent) &&
    isJson(method.parent.name)
  );
}

/** Whether the text is the program's own: written in it, shipped with it or serialised by it. */
function isOwnText(program: ts.Program, argument: ts.Expression | undefined): boolean {
  if (!argument) return true;
  const checker = program.getTypeChecker();
  const text = originOfText(checker, argument);
  if (ts.isStringLiteralLike(text) || isOwnManifest(checker, text)) return true;
  if (isBindingState(checker, text)) return true;
  return (
    ts.isCallExpression(text) && calleeName(text) === "stringify" && isJsonMethod(program, text)
  );
}

/** Whether a `.json()` promises data that nothing has checked, as that of `fetch` does. */
function readsBody(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  if (call.arguments.length > 0 || !receiverOf(call)) return false;
  const signatures = checker
    .getTypeAtLocation(call.expression)
    .getNonNullableType()
    .getCallSignatures();
  return signatures.some((signature) => {
    const returned = signature.getReturnType();
    const settled = checker.getAwaitedType(returned);
    const isOpen = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable;
    const { declaration } = signature;
    const isWritten = !!declaration && "body" in declaration && !!declaration.body;
    return !isWritten && !!settled && settled !== returned && (settled.flags & isOpen) !== 0;
  });
}

function isRequestBody(
  program: ts.Program,
  read: ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.BindingElement,
): boolean {
  const checker = program.getTypeChecker();
  if (ts.isBindingElement(read) && (read.propertyName ?? read.name).getText() !== "body")
    return false;
  const isOwn = isMemberAccess(read) && isHandlerRequest(checker, read.expression);
  if (!isOwn && !usesServer(program)) return false;
  const request = checker.getTypeAtLocation(
    ts.isBindingElement(read) ? read.parent : read.expression,
  );
  const declarations = request.getNonNullableType().getProperty("body")?.declarations ?? [];
  return (isOwn || declarations.some(isOfServer)) && !isBehindValidation(program, read);
}

/** A request of no known framework: a handler's parameter, with a body of an open type. */
function isHandlerRequest(checker: ts.TypeChecker, node: ts.Expression): boolean {
  if (!ts.isIdentifier(node) || !/^req(?:uest)?$/.test(node.text)) return false;
  const parameter = checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter)) return false;
  const type = checker.getTypeAtLocation(node);
  const body = type.getProperty("body");
  const written =
    body?.valueDeclaration && (body.valueDeclaration as ts.PropertySignature).type?.kind;
  // A request that is about to be sent has a body too, but no route and no response beside it.
  const isIncoming =
    !!type.getProperty("params") ||
    parameter.parent.parameters.some(({ name }) =>
      /^_?(?:res|response|reply)$/.test(name.getText()),
    );
  return (
    isIncoming && (written === ts.SyntaxKind.AnyKeyword || written === ts.SyntaxKind.UnknownKeyword)
  );
}

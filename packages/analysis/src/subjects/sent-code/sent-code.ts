import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { ELEMENT, type Holder } from "../../flow/index.ts";
import { isDeclaredIn, LIBRARIES, type Sender } from "../../libraries/index.ts";
import { type Call, calleeName, isCall, keyOf, receiverOf } from "../../syntax/index.ts";
import { declarationsRead } from "../../types/index.ts";
import { holdersOf, isOnlyCalled } from "./holders.ts";

/** The innermost function or class around the node that may be sent as text, and so run where the names around it do not exist. */
export function sentCodeAround(program: ts.Program, node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (code) => isCode(code) && isSent(program, code));
}

const SENDERS = LIBRARIES.flatMap(({ senders = [] }) => senders);

const isSent = cachedWithin((program: ts.Program, code: ts.Node): boolean => {
  if (LIBRARIES.some(({ marksAsSent }) => marksAsSent?.(code))) return true;
  if (isOnlyCalled(program, code)) return false;
  const checker = program.getTypeChecker();
  const { holders, isWhole } = holdersOf(program, code);
  return (
    !isWhole || holders.some((holder) => becomesText(holder) || isGivenToSender(checker, holder))
  );
});

function isCode(node: ts.Node): boolean {
  return ts.isClassLike(node) || (ts.isFunctionLike(node) && "body" in node && !!node.body);
}

function showsCode(declaration: ts.Node): boolean {
  const { initializer } = declaration as { initializer?: ts.Node };
  // A parameter's default is only one of the functions that it may be.
  const isFixed = !ts.isParameter(declaration) && !ts.isBindingElement(declaration);
  return isCode(initializer && isFixed ? initializer : declaration);
}

/** The language's own ways to a function's text. An array's text holds that of its elements. */
function becomesText({ node, path }: Holder): boolean {
  if (path.some((step) => step !== ELEMENT)) return false;
  const { parent } = node;
  if (ts.isTemplateSpan(parent))
    return !ts.isTaggedTemplateExpression(parent.parent.parent) || isRaw(parent);
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return kind === ts.SyntaxKind.PlusToken || kind === ts.SyntaxKind.PlusEqualsToken;
  }
  if (isCall(parent)) {
    const callee = parent.expression;
    const isBorrowed =
      ts.isPropertyAccessExpression(callee) && keyOf(callee.expression) === "toString";
    return callee !== node && (calleeName(parent) === "String" || isBorrowed);
  }
  const key = keyOf(parent);
  if (key === "toString" || key === "join") return true;
  const mapper = key === "map" && isCall(parent.parent) ? parent.parent.arguments?.[0] : undefined;
  return !!mapper && ts.isIdentifier(mapper) && mapper.text === "String";
}

/** Tags such as styled-components' call the functions that they are given. */
function isRaw({ parent }: ts.TemplateSpan): boolean {
  const { tag } = parent.parent as ts.TaggedTemplateExpression;
  return /^(?:raw|js|javascript|dedent|outdent|stripIndents?)$/.test(
    ts.isIdentifier(tag) ? tag.text : (keyOf(tag) ?? ""),
  );
}

function isGivenToSender(
  checker: ts.TypeChecker,

  { node }: Holder,
): boolean {
  const call = node.parent;
  if (!isCall(call)) return false;
  const position = call.arguments?.findIndex((argument) => argument === node) ?? -1;
  const name = calleeName(call);
  return SENDERS.some(
    (sender) =>
      sender.names.includes(name) &&
      sender.positions.includes(position) &&
      mayBeTheirs(checker, call, sender),
  );
}

function mayBeTheirs(checker: ts.TypeChecker, call: Call, { packages }: Sender): boolean {
  const declarations = declarationsRead(checker, call.expression);
  // What the project's own function does with a callback can be seen.
  if (!packages) return declarations.length === 0 || !declarations.every(showsCode);
  if (declarations.length > 0) return declarations.some((each) => isDeclaredIn(packages, each));
  // The receiver is `any`. Nearly all calls of an array's methods on one are just that.
  return !(ts.isCallExpression(call) && receiverOf(call) && calleeName(call) in Array.prototype);
}

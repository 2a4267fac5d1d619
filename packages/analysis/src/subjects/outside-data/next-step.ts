import ts from "typescript";
import { MOST_RETURNS } from "../../base/index.ts";
import { type Holder, PROMISED, type Step, stepFrom } from "../../flow/index.ts";
import { type Call, calleeName, keyOf, methodCallOn, resultsOf } from "../../syntax/index.ts";
import {
  callsBuiltIn,
  callsStandard,
  isAsync,
  isRest,
  makesClaim,
  settledType,
} from "../../types/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { validates, type Validators } from "./checks.ts";
import { typesOfField, typesOfPayload } from "./containers.ts";

/** An expression whose value is outside data, or a part, list or promise of it. */
export interface Carrier {
  readonly node: ts.Expression;
  readonly isPromised: boolean;
}

/** A place that gives the data a type. */
export interface Typed {
  readonly type: ts.Type;
  readonly at: ts.Node;
}

/** Where the data is typed, the calls that give it anew, where it goes, or `undefined` for the usual way. */
export type Verdict = Typed | { readonly calls: readonly Holder[] } | readonly Holder[] | undefined;

export function holding(node: ts.Node, isPromised: boolean): Holder {
  return { node, path: isPromised ? [PROMISED] : [] };
}

/** Judges one step outward from the data. It goes nowhere from where it is checked or lost. */
export function judgeStep(context: Validators, carrier: Carrier, step: Step): Verdict {
  const checker = context.program.getTypeChecker();
  const { node } = carrier;
  const typed = (type: ts.Type | undefined, at?: ts.Node): Typed | undefined =>
    typedAs(checker, carrier, type, at);
  const byContext = (): Typed | undefined => typed(checker.getContextualType(node));
  const inPlace = (): Verdict =>
    byContext() ??
    typesOfField(checker, node)
      .map((type) => typed(type))
      .find(Boolean) ??
    [];

  if (ts.isIdentifier(node) && isNarrowed(checker, carrier)) return [];
  switch (step.kind) {
    case "result":
      return ts.isYieldExpression(node.parent) ? inPlace() : returned(checker, carrier, step.to);
    case "cast":
      return typed(checker.getTypeFromTypeNode(step.to.type), step.to);
    case "member": {
      const call = methodCallOn(node);
      if (call) return throughMethod(checker, call, carrier);
      return keyOf(step.to) === "length" ? [] : undefined;
    }
    case "initializer":
      if (ts.isVariableDeclaration(step.to)) return step.to.type && byContext();
      return ts.isBindingElement(step.to) ? [] : inPlace();
    case "assignment":
      return byContext() ?? (ts.isIdentifier(step.to.left) ? undefined : []);
    case "argument":
      return asArgument(context, carrier, step.to) ?? [];
    case "spreadElements":
      return ts.isYieldExpression(step.to)
        ? inPlace()
        : ts.isArrayLiteralExpression(step.to.parent)
          ? undefined
          : [];
    case "jsx":
      return ts.isJsxAttribute(step.to.parent) ? inPlace() : [];
    case "property":
    case "element":
      return inPlace();
    default:
      return undefined;
  }
}

function typedAs(
  checker: ts.TypeChecker,
  { node, isPromised }: Carrier,
  type: ts.Type | undefined,
  at: ts.Node = node,
): Typed | undefined {
  return type && makesClaim(checker, isPromised ? settledType(checker, type) : type)
    ? { type, at }
    : undefined;
}

function asArgument(context: Validators, carrier: Carrier, call: Call): Verdict {
  const { program } = context;
  const checker = program.getTypeChecker();
  const { node, isPromised } = carrier;
  const typed = (type: ts.Type | undefined): Typed | undefined => typedAs(checker, carrier, type);
  if (ts.isCallExpression(call) && validates(context, call, node)) return [];
  if (!callsBuiltIn(program, call)) {
    return (
      typed(checker.getContextualType(node)) ??
      (ts.isCallExpression(call) ? typesOfPayload(checker, call).map(typed).find(Boolean) : [])
    );
  }
  const callee = call.expression.getText();
  if (GIVES_BACK.test(callee)) return [holding(call, isPromised || callee.startsWith("Promise"))];
  // The platform's functions convert what they are given; its collections keep it.
  return KEEPS.test(calleeName(call)) && callsStandard(program, call)
    ? typed(checker.getContextualType(node))
    : [];
}

const GIVES_BACK = /^(?:Promise\.(?:resolve|all)|Object\.(?:assign|freeze)|structuredClone)$/;
const KEEPS = /^(?:push|unshift|set|add|resolve)$/;

/** A variable of an open type has a telling one only where the compiler has seen it checked. */
function isNarrowed(checker: ts.TypeChecker, { node }: Carrier): boolean {
  return makesClaim(checker, settledType(checker, checker.getTypeAtLocation(node)));
}

function isGathered({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && parent.expression.getText() === "Promise.all";
}

function throughMethod(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  { isPromised }: Carrier,
): Verdict {
  const name = calleeName(call);
  const [callback] = call.arguments;
  const keepsData = isPromised
    ? /^(?:catch|finally)$/
    : /^(?:slice|sort|toSorted|reverse|at|find)$/;
  if (keepsData.test(name)) return [holding(call, isPromised)];
  const handsOver = isPromised ? /^then$/ : /^(?:map|flatMap|forEach)$/;
  if (!callback || !handsOver.test(name)) return [];

  const inline = ts.isFunctionLike(callback) ? callback.parameters[0] : undefined;
  const [signature] = checker.getTypeAtLocation(callback).getCallSignatures();
  const parameter = signature?.parameters[0];
  const type = parameter && !isRest(parameter) ? checker.getTypeOfSymbol(parameter) : undefined;
  if (type && makesClaim(checker, type) && (!inline || inline.type))
    return isPromised || inline ? { type, at: inline ?? callback } : [];
  return inline ? undefined : [];
}

function returned(
  checker: ts.TypeChecker,
  { node, isPromised }: Carrier,
  owner: ts.SignatureDeclaration,
): Verdict {
  const givesPromise = isPromised || isAsync(owner);
  const { parent } = owner;
  if (!owner.type && ts.isCallExpression(parent) && !parent.typeArguments) {
    const name = calleeName(parent);
    // A list of promises is followed as the list that `Promise.all` makes of it.
    const isList = name === "map" && (!givesPromise || isGathered(parent));
    if (name === "then" || isList) return [holding(parent, name === "then")];
  }
  const expected = owner.type
    ? checker.getTypeFromTypeNode(owner.type)
    : checker.getContextualType(node);
  const type = expected && settledType(checker, expected);
  if (type && makesClaim(checker, type)) return { type, at: node };

  const name = ts.isVariableDeclaration(parent)
    ? parent.name
    : ts.isFunctionDeclaration(owner) && owner.name;
  if (!name || !ts.isIdentifier(name) || resultsOf(owner).length > MOST_RETURNS) return [];
  return {
    calls: usesInFile(checker, name).flatMap((use) =>
      stepFrom(use).kind === "callee" ? holding(use.parent, givesPromise) : [],
    ),
  };
}

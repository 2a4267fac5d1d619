import ts from "typescript";
import { cachedPer } from "../cache.ts";
import { usesInFile } from "../project/uses-in-file.ts";
import {
  calleeName,
  isCall,
  isMemberAccess,
  keyOf,
  methodCallOn,
  returnerOf,
} from "../syntax/callees.ts";
import { picksOperand, storesOperand } from "../syntax/operators.ts";
import { walk } from "../syntax/walk.ts";
import { validates, type Validators } from "./checks.ts";
import { makesClaim, settledType } from "./claims.ts";
import { typesOfField, typesOfPayload } from "./containers.ts";
import { callsBuiltIn, callsStandard } from "./named-calls.ts";

/** An expression whose value is outside data, or a part, list or promise of it. */
export interface Carrier {
  readonly node: ts.Expression;
  readonly isPromised: boolean;
}

/** What happens to the data next. */
export type Step =
  | { readonly kind: "moves"; readonly to: Carrier }
  | {
      readonly kind: "stored";
      readonly name: ts.BindingName;
      readonly isPromised: boolean;
      /** The offset from which the variable holds it. */
      readonly from?: number;
    }
  | { readonly kind: "returns"; readonly calls: readonly Carrier[] }
  | { readonly kind: "typed"; readonly type: ts.Type; readonly at: ts.Node };

/** Takes one step outward from the data. It gives `undefined` where the data is checked or lost. */
export function nextStep(context: Validators, carrier: Carrier): Step | undefined {
  const checker = context.program.getTypeChecker();
  const { node, isPromised } = carrier;
  const { parent } = node;
  const moves = (to: ts.Expression, promised = isPromised): Step => ({
    kind: "moves",
    to: { node: to, isPromised: promised },
  });
  const typed = (type: ts.Type | undefined, at: ts.Node = node): Step | undefined =>
    type && makesClaim(checker, isPromised ? settledType(checker, type) : type)
      ? { kind: "typed", type, at }
      : undefined;
  const byContext = (): Step | undefined => typed(checker.getContextualType(node));

  const firstOf = (types: readonly ts.Type[]): Step | undefined =>
    types.map((type) => typed(type)).find((step) => step);

  if (ts.isIdentifier(node) && isNarrowed(checker, carrier)) return undefined;
  if (returnerOf(node) && !ts.isParenthesizedExpression(parent)) return returned(context, carrier);
  if (ts.isAwaitExpression(parent)) return moves(parent, false);
  if (ts.isAssertionExpression(parent)) {
    const isConst = ts.isConstTypeReference(parent.type);
    return (
      (isConst ? undefined : typed(checker.getTypeFromTypeNode(parent.type), parent)) ??
      moves(parent)
    );
  }
  if (passesOn(parent, node)) return moves(parent);
  if (isMemberAccess(parent)) {
    if (parent.expression !== node) return undefined;
    const call = methodCallOn(node);
    if (call) return throughMethod(checker, call, carrier);
    return isPromised || keyOf(parent) === "length" ? undefined : moves(parent);
  }
  if (ts.isVariableDeclaration(parent) && parent.initializer === node) {
    return (parent.type && byContext()) ?? { kind: "stored", name: parent.name, isPromised };
  }
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    const name = parent.initializer.declarations[0]?.name;
    return name && { kind: "stored", name, isPromised: false };
  }
  if (ts.isBinaryExpression(parent)) {
    if (parent.right !== node || !storesOperand(parent)) return;
    const { left } = parent;
    const stored = ts.isIdentifier(left)
      ? ({ kind: "stored", name: left, isPromised, from: parent.end } as const)
      : undefined;
    return byContext() ?? stored;
  }
  if (isCall(parent)) {
    if (!parent.arguments?.includes(node)) return undefined;
    if (ts.isCallExpression(parent) && validates(context, parent, node)) return undefined;
    if (!callsBuiltIn(context.program, parent)) {
      return (
        byContext() ??
        (ts.isCallExpression(parent) ? firstOf(typesOfPayload(checker, parent)) : undefined)
      );
    }
    const callee = parent.expression.getText();
    if (GIVES_BACK.test(callee)) return moves(parent, isPromised || callee.startsWith("Promise"));
    // The platform's functions convert what they are given; its collections keep it.
    return KEEPS.test(calleeName(parent)) && callsStandard(context.program, parent)
      ? byContext()
      : undefined;
  }
  if (ts.isSpreadAssignment(parent)) return moves(parent.parent);
  if (ts.isSpreadElement(parent)) {
    return ts.isArrayLiteralExpression(parent.parent) ? moves(parent.parent) : undefined;
  }
  const isSlot =
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isYieldExpression(parent) ||
    (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent));
  return isSlot ? (byContext() ?? firstOf(typesOfField(checker, node))) : undefined;
}

const GIVES_BACK = /^(?:Promise\.(?:resolve|all)|Object\.(?:assign|freeze)|structuredClone)$/;
const KEEPS = /^(?:push|unshift|set|add|resolve)$/;

function passesOn(parent: ts.Node, node: ts.Node): parent is ts.Expression {
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return picksOperand(parent) || (parent.right === node && /^(?:&&|,)$/.test(operator));
  }
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isSatisfiesExpression(parent)
  );
}

/** A variable of an open type has a telling one only where the compiler has seen it checked. */
function isNarrowed(checker: ts.TypeChecker, { node }: Carrier): boolean {
  return makesClaim(checker, settledType(checker, checker.getTypeAtLocation(node)));
}

function throughMethod(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  { isPromised }: Carrier,
): Step | undefined {
  const name = calleeName(call);
  const [callback] = call.arguments;
  const keepsData = isPromised
    ? /^(?:catch|finally)$/
    : /^(?:slice|sort|toSorted|reverse|at|find)$/;
  if (keepsData.test(name)) return { kind: "moves", to: { node: call, isPromised } };
  const handsOver = isPromised ? /^then$/ : /^(?:map|flatMap|forEach)$/;
  if (!callback || !handsOver.test(name)) return undefined;

  const inline = ts.isFunctionLike(callback) ? callback.parameters[0] : undefined;
  const [signature] = checker.getTypeAtLocation(callback).getCallSignatures();
  const parameter = signature?.parameters[0];
  const type = parameter && checker.getTypeOfSymbol(parameter);
  const isRest = parameter?.declarations?.some(
    (each) => ts.isParameter(each) && each.dotDotDotToken,
  );
  if (type && !isRest && makesClaim(checker, type) && (!inline || inline.type)) {
    return isPromised || inline ? { kind: "typed", type, at: inline ?? callback } : undefined;
  }
  return inline && { kind: "stored", name: inline.name, isPromised: false };
}

function isGathered({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && parent.expression.getText() === "Promise.all";
}

/** In a function with more, such as a decoder of many formats, few calls give the data. */
const MOST_RETURNS = 6;

const returnCount = cachedPer((owner: ts.Node): number => {
  let count = 0;
  walk(owner, (node) => {
    if (ts.isReturnStatement(node)) count++;
    return node === owner || !ts.isFunctionLike(node);
  });
  return count;
});

function returned({ program }: Validators, { node, isPromised }: Carrier): Step | undefined {
  const checker = program.getTypeChecker();
  const owner = returnerOf(node);
  if (!owner) return undefined;
  const isAsync = (ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async) !== 0;
  const { parent } = owner;
  if (!owner.type && ts.isCallExpression(parent) && !parent.typeArguments) {
    const name = calleeName(parent);
    // A list of promises is followed as the list that `Promise.all` makes of it.
    const isList = name === "map" && (!(isAsync || isPromised) || isGathered(parent));
    if (name === "then" || isList) {
      return { kind: "moves", to: { node: parent, isPromised: name === "then" } };
    }
  }
  const expected = owner.type
    ? checker.getTypeFromTypeNode(owner.type)
    : checker.getContextualType(node);
  const type = expected && settledType(checker, expected);
  if (type && makesClaim(checker, type)) return { kind: "typed", type, at: node };

  const name = ts.isVariableDeclaration(parent)
    ? parent.name
    : ts.isFunctionDeclaration(owner) && owner.name;
  if (!name || !ts.isIdentifier(name) || returnCount(owner) > MOST_RETURNS) return undefined;
  const calls = usesInFile(checker, name).flatMap((use) =>
    ts.isCallExpression(use.parent) && use.parent.expression === use
      ? [{ node: use.parent, isPromised: isPromised || isAsync }]
      : [],
  );
  return { kind: "returns", calls };
}

import ts from "typescript";
import { keyOf } from "../../syntax/callees.ts";
import { evolves } from "../../syntax/evolving.ts";
import { objectTypeAt } from "../../written-types/written-type.ts";
import { annotationOf, leavesOf } from "../annotations.ts";
import { contentsOf } from "../brands.ts";
import { nameOf } from "../context-noun.ts";
import {
  argumentIndex,
  type Call,
  isOfSimpleContainer,
  ownVariables,
  parameterAt,
  type Place,
  receiverOf,
  resultVariables,
  signaturesOf,
  variablesOf,
} from "./calls.ts";
import { followDeclaration } from "./follow-declaration.ts";
import { followExpression, isLiteral } from "./follow-expression.ts";
import { readsProperties } from "./keyed-reads.ts";
import { hasEarlierObjectOverload, resultTestsForObject } from "./object-tests.ts";
import { contextualLenders } from "./origins.ts";
import { type Path, placesAlong, RESULT } from "./paths.ts";
import { receive } from "./receive.ts";
import type { Carrier, Trace } from "./trace.ts";

/** Follows a call of a function whose type holds the slot's. */
export function followCallee(trace: Trace, carrier: Carrier, call: Call): void {
  const { path, sure } = carrier;
  const [step, ...rest] = path;
  if (step === RESULT) trace.queue(followExpression, { node: call, path: rest, sure });
  else if (typeof step === "number")
    receiveArguments(trace, { node: call, path: rest, sure }, step);
  if (typeof step === "number" && sure) return;

  // The callee is a member of a generic, such as `ids.includes`, or came out of one.
  for (const signature of signaturesOf(trace.checker, call)) {
    const own = ownVariables(signature);
    spread(trace, { node: call, path, sure }, signature, (variable) => !own.includes(variable));
  }
}

function receiveArguments(trace: Trace, carrier: Carrier<Call>, index: number): void {
  const { node: call, path } = carrier;
  const given = call.arguments ?? ([] as const);
  const { declaration } = trace.slot;
  const isOwn =
    path.length === 0 && ts.isParameter(declaration) && argumentIndex(declaration) === index;
  if (isOwn && isOtherOverload(trace, call, declaration.parent)) return;
  const spreadAt = given.findIndex(ts.isSpreadElement);
  const isRest = isOwn && declaration.dotDotDotToken !== undefined;
  if (spreadAt !== -1 && spreadAt <= index && !isRest) {
    trace.isOpen = true;
    trace.queue(receive, { node: given[spreadAt] ?? call, path, sure: false });
    return;
  }
  for (const argument of given.slice(index, isRest ? undefined : index + 1)) {
    trace.queue(receive, { ...carrier, node: argument });
  }
}

function isOtherOverload(trace: Trace, call: Call, fn: ts.SignatureDeclaration): boolean {
  const { declaration } = signaturesOf(trace.checker, call)[0] ?? {};
  if (!declaration || declaration === fn || declaration.parent !== fn.parent) return false;
  return nameOf(declaration) === nameOf(fn);
}

/** Follows an argument into its parameter, and through a generic to whatever that infers from it. */
export function followArgument(trace: Trace, carrier: Carrier, call: Call): void {
  const { node, path, sure } = carrier;
  const { checker } = trace;
  const index = call.arguments?.indexOf(node as ts.Expression) ?? -1;
  if (path.length > 0) trace.isOpen = true;
  meetCallbackInputs(trace, carrier);
  for (const signature of signaturesOf(checker, call)) {
    const parameter = parameterAt(checker, signature, index);
    if (!parameter) continue;
    const isTuple = ts.isSpreadElement(node) && !sure;
    for (let later = index + 1; isTuple && later < signature.parameters.length; later++) {
      const next = parameterAt(checker, signature, later);
      if (next) trace.meetPlace(next, path, { at: node, direction: "out", sure });
    }
    trace.meetPlace(parameter, path, { at: node, direction: "out", sure });
    const { declaration } = signature;
    const isComputed =
      (path.length === 0 && hasEarlierObjectOverload(checker, call, signature, index)) ||
      (typeof path[0] !== "number" &&
        variablesOf(parameter.declaration).length > 0 &&
        declaration &&
        resultTestsForObject(checker, declaration));
    if (isComputed) trace.hazards.push({ reason: "computed", at: node });
    followIntoGeneric(trace, carrier, call, signature, parameter);
  }
  const receiver = receiverOf(call);
  for (const position of positionsPassed(checker, call, index)) {
    trace.meetValue(receiver, [position, ...path], { at: node, direction: "out", sure: false });
  }
  const list =
    receiver !== call.expression &&
    ts.isIdentifier(receiver) &&
    checker.getSymbolAtLocation(receiver)?.valueDeclaration;
  if (list && evolves(list)) trace.queue(followDeclaration, { node: list, path, sure: false });
}

/** The parameters of `f` that an argument of `f.call`, `f.bind` or `f.apply` may go to. */
function positionsPassed(checker: ts.TypeChecker, call: Call, index: number): number[] {
  const method = keyOf(call.expression);
  if (index < 1 || !/^(?:apply|bind|call)$/.test(method ?? "")) return [];
  if (method !== "apply") return [index - 1];
  const [signature] = objectTypeAt(checker, receiverOf(call)).getCallSignatures();
  return [...(signature?.parameters.keys() ?? [])];
}

/** In `ids.map((userId: string) => …)`, the parameter is given the elements of `ids`. */
function meetCallbackInputs(trace: Trace, { node, path }: Carrier): void {
  const { declaration } = trace.slot;
  if (path.length !== 1 || typeof path[0] !== "number" || path[0] === RESULT) return;
  if (ts.isParameter(declaration) && declaration.parent === node) {
    const { sure = [], unsure = [] } = contextualLenders(trace.checker, declaration);
    for (const lender of [...sure, ...unsure]) {
      if (lender)
        trace.meetOrigins(lender, {
          at: declaration,
          direction: "in",
          sure: sure.includes(lender),
        });
    }
  }
}

function followIntoGeneric(
  trace: Trace,
  carrier: Carrier,
  call: Call,
  signature: ts.Signature,
  parameter: Place,
): void {
  const variables = variablesOf(parameter.declaration);
  if (variables.length === 0) return;
  const held = pathInVariable(trace.checker, parameter, carrier.path);
  if (!held) return;
  const own = ownVariables(signature);
  const sure = carrier.sure && isOfSimpleContainer(signature.declaration);
  const how = { at: carrier.node, direction: held.isInput ? "in" : "out", sure } as const;
  const named = held.variables ?? variables;
  for (const { constraint } of named.filter(ts.isTypeParameterDeclaration)) {
    const type = constraint && trace.checker.getTypeFromTypeNode(constraint);
    if (type) trace.meetPlace({ declaration: undefined, type }, held.path, { ...how, sure: false });
  }
  if (named.some((variable) => !own.includes(variable))) {
    if (held.path.length === 0) trace.meetOrigins(receiverOf(call), how);
    if (held.isInput && !named.some((variable) => own.includes(variable))) return;
  }
  if (call.typeArguments) return;
  const inferred = (named.some((variable) => own.includes(variable)) ? named : variables).filter(
    (variable) => own.includes(variable),
  );
  if (
    carrier.path.length === 0 &&
    followsLiteral(trace.checker, call, signature, carrier.node, inferred)
  ) {
    trace.hazards.push({ reason: "computed", at: carrier.node });
  }
  if (
    typeof held.path[0] === "string" &&
    signature.declaration &&
    readsProperties(signature.declaration)
  ) {
    trace.queue(followExpression, { node: call, path: held.path.slice(1), sure: false });
  }
  spread(
    trace,
    { node: call, path: held.path, sure },
    signature,
    (variable) => inferred.includes(variable),
    carrier.node,
  );
}

/** In `either("none", userId)`, a `string` widens `T`, and a brand has to fit the literal. */
function followsLiteral(
  checker: ts.TypeChecker,
  call: Call,
  signature: ts.Signature,
  argument: ts.Node,
  inferred: readonly ts.Node[],
): boolean {
  // A literal that is written out widens by itself, unless the result or a constraint keeps it.
  const isKept = (variable: ts.Node): boolean =>
    resultVariables(signature).includes(variable) ||
    (ts.isTypeParameterDeclaration(variable) && !!variable.constraint);
  const own = parameterAt(
    checker,
    signature,
    call.arguments?.indexOf(argument as ts.Expression) ?? 0,
  )?.declaration;
  return (call.arguments ?? []).some((other, index) => {
    const declaration =
      other.pos < argument.pos && parameterAt(checker, signature, index)?.declaration;
    if (!declaration || declaration === own) return false;
    const shared = variablesOf(declaration).filter((variable) => inferred.includes(variable));
    if (shared.length === 0 || (ts.isLiteralExpression(other) && !shared.some(isKept)))
      return false;
    return contentsOf(checker, checker.getTypeAtLocation(other)).some(isLiteral);
  });
}

interface Held {
  /** What is left of the path within the type parameter. */
  readonly path: Path;
  /** The type parameters at that point, if the path went into the parameter's type at all. */
  readonly variables?: readonly ts.Node[];
  readonly isInput: boolean;
}

/** Walks a path down a generic parameter's type. It is undefined if the path ends in a fixed type. */
function pathInVariable(checker: ts.TypeChecker, parameter: Place, path: Path): Held | undefined {
  let held: Held = { path, isInput: false };
  const isBare = (declaration: ts.Node | undefined): boolean => {
    const type = declaration && annotationOf(declaration);
    return (
      type !== undefined &&
      leavesOf(type).every((leaf) => ts.isTypeReferenceNode(leaf) && !leaf.typeArguments)
    );
  };
  // The call's own types would lead into the argument, whose members are not the parameter's.
  const written = parameter.declaration && annotationOf(parameter.declaration);
  let place = written ? { ...parameter, type: checker.getTypeFromTypeNode(written) } : parameter;
  for (const [at, step] of path.entries()) {
    const isMethod = typeof path[at - 1] === "string" && ts.isFunctionLike(place.declaration);
    if (!isMethod && isBare(place.declaration)) break;
    if (typeof step === "number" && step !== RESULT && takesGenericRest(place)) break;
    const next = placesAlong(checker, place, [step]).find(
      ({ declaration }) => declaration && annotationOf(declaration),
    );
    if (!next?.declaration) {
      // `Object.values` takes a table, and its type parameter stands for any property's value.
      const isTable =
        typeof step === "string" &&
        contentsOf(checker, place.type).some((type) => type.getStringIndexType());
      return isTable ? { path: path.slice(at + 1), isInput: false } : held;
    }
    const isFunction = typeof step === "string" && ts.isFunctionLike(next.declaration);
    const variables = variablesOf(next.declaration);
    if (variables.length === 0 && !isFunction) return undefined;
    held = {
      path: path.slice(at + 1),
      variables,
      isInput: typeof step === "number" && step !== RESULT,
    };
    place = next;
  }
  return held;
}

/** In `(...args: A) => R`, the type parameter stands for the whole list of parameters. */
function takesGenericRest({ declaration }: Place): boolean {
  const type = declaration && annotationOf(declaration);
  const last = type && ts.isFunctionTypeNode(type) ? type.parameters.at(-1) : undefined;
  return last?.dotDotDotToken !== undefined && variablesOf(last).length > 0;
}

/** Hands the slot's type, held in some type parameters, to a call's result and its other arguments. */
function spread(
  trace: Trace,
  carrier: Carrier<Call>,
  signature: ts.Signature,
  holds: (variable: ts.Node) => boolean,
  except?: ts.Node,
): void {
  const { node: call, path, sure } = carrier;
  if (resultVariables(signature).some(holds)) trace.queue(followExpression, carrier);
  // A wrapper gives back a function, which may be passed on instead of called.
  const result = signature.declaration && annotationOf(signature.declaration);
  for (const step of stepsHolding(result, holds)) {
    trace.queue(followExpression, { node: call, path: [step, ...path], sure: false });
  }
  for (const [index, argument] of (call.arguments ?? []).entries()) {
    const declaration = parameterAt(trace.checker, signature, index)?.declaration;
    const type = declaration && annotationOf(declaration);
    if (argument === except || !type || !variablesOf(declaration).some(holds)) continue;
    const callback = leavesOf(type).find(ts.isFunctionTypeNode);
    if (callback) {
      for (const parameter of callback.parameters) {
        if (!variablesOf(parameter).some(holds)) continue;
        trace.queue(receive, { node: argument, path: [argumentIndex(parameter), ...path], sure });
      }
      if (variablesOf(callback).some(holds))
        trace.queue(receive, { node: argument, path: [RESULT, ...path], sure: false });
    } else if (ts.isFunctionLike(argument)) {
      for (const step of [RESULT, ...argument.parameters.keys()]) {
        trace.queue(receive, { node: argument, path: [step, ...path], sure: false });
      }
    } else if (!except || !isRestOf(declaration, trace.checker, signature, call, except)) {
      trace.queue(receive, { node: argument, path, sure: sure && !except });
    }
  }
}

/** The parameters and the result of a function type that name one of some type parameters. */
function stepsHolding(
  type: ts.TypeNode | undefined,
  holds: (variable: ts.Node) => boolean,
): number[] {
  const fn = type && leavesOf(type).find(ts.isFunctionTypeNode);
  if (!fn) return [];
  const inputs = fn.parameters.filter(
    (parameter) => !parameter.dotDotDotToken && variablesOf(parameter).some(holds),
  );
  return [...inputs.map(argumentIndex), ...(variablesOf(fn).some(holds) ? [RESULT] : [])];
}

/** In `f<T extends unknown[]>(...args: T)`, each argument keeps a type of its own. */
function isRestOf(
  declaration: ts.Node,
  checker: ts.TypeChecker,
  signature: ts.Signature,
  call: Call,
  argument: ts.Node,
): boolean {
  const index = call.arguments?.indexOf(argument as ts.Expression) ?? -1;
  const type = annotationOf(declaration);
  return (
    parameterAt(checker, signature, index)?.declaration === declaration &&
    type !== undefined &&
    leavesOf(type)[0] === type
  );
}

import ts from "typescript";
import { RESULT } from "../../../flow/index.ts";
import { annotationOf, type Call } from "../../../syntax/index.ts";
import {
  argumentIndex,
  isLiteralOnly,
  isOfSimpleContainer,
  parameterAt,
  receiverOrCallee,
  type TypedPlace,
  typeParametersIn,
  typeParametersOfCall,
  typeParametersOfResult,
} from "../../../types/index.ts";
import { isComputedBy } from "../../../uses/index.ts";
import { leavesOf } from "../annotations.ts";
import { contentsOf } from "../brands.ts";
import { pathInVariable } from "./generic-paths.ts";
import { readsProperties } from "./keyed-reads.ts";
import type { Carrier, Trace } from "./trace.ts";

/** Follows an argument to whatever a generic infers from it. */
export function followIntoGeneric(
  trace: Trace,
  carrier: Carrier,
  call: Call,
  signature: ts.Signature,
  parameter: TypedPlace,
): void {
  const variables = typeParametersIn(parameter.declaration);
  if (variables.length === 0) return;
  const held = pathInVariable(trace.checker, parameter, carrier.path);
  if (!held) return;
  const own = typeParametersOfCall(signature);
  const sure = carrier.sure && isOfSimpleContainer(signature.declaration);
  const how = { at: carrier.node, direction: held.isInput ? "in" : "out", sure } as const;
  const named = held.variables ?? variables;
  for (const { constraint } of named.filter(ts.isTypeParameterDeclaration)) {
    const type = constraint && trace.checker.getTypeFromTypeNode(constraint);
    if (type) trace.meetPlace({ declaration: undefined, type }, held.path, { ...how, sure: false });
  }
  if (named.some((variable) => !own.includes(variable))) {
    if (held.path.length === 0) trace.meetOrigins(receiverOrCallee(call), how);
    if (held.isInput && !named.some((variable) => own.includes(variable))) return;
  }
  if (call.typeArguments) return;
  const inferred = (named.some((variable) => own.includes(variable)) ? named : variables).filter(
    (variable) => own.includes(variable),
  );
  const route = trace.routeAlong(held.path);
  const isComputed =
    inferred
      .filter(ts.isTypeParameterDeclaration)
      .some((variable) => isComputedBy(trace.project.program, call, variable, route)) ||
    (carrier.path.length === 0 &&
      followsLiteral(trace.checker, call, signature, carrier.node, inferred));
  if (isComputed) trace.doubt("computed", carrier.node);
  if (
    typeof held.path[0] === "string" &&
    signature.declaration &&
    readsProperties(signature.declaration)
  ) {
    trace.queue("expression", { node: call, path: held.path.slice(1), sure: false });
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
    typeParametersOfResult(signature).includes(variable) ||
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
    const shared = typeParametersIn(declaration).filter((variable) => inferred.includes(variable));
    if (shared.length === 0 || (ts.isLiteralExpression(other) && !shared.some(isKept)))
      return false;
    return contentsOf(checker, checker.getTypeAtLocation(other)).some(isLiteralOnly);
  });
}

/** Hands the slot's type, held in some type parameters, to a call's result and its other arguments. */
export function spread(
  trace: Trace,
  carrier: Carrier<Call>,
  signature: ts.Signature,
  holds: (variable: ts.Node) => boolean,
  except?: ts.Node,
): void {
  const { node: call, path, sure } = carrier;
  if (typeParametersOfResult(signature).some(holds)) trace.queue("expression", carrier);
  // A wrapper gives back a function, which may be passed on instead of called.
  const result = signature.declaration && annotationOf(signature.declaration);
  for (const step of stepsHolding(result, holds)) {
    trace.queue("expression", { node: call, path: [step, ...path], sure: false });
  }
  for (const [index, argument] of (call.arguments ?? []).entries()) {
    const declaration = parameterAt(trace.checker, signature, index)?.declaration;
    const type = declaration && annotationOf(declaration);
    if (argument === except || !type || !typeParametersIn(declaration).some(holds)) continue;
    const callback = leavesOf(type).find(ts.isFunctionTypeNode);
    if (callback) {
      for (const parameter of callback.parameters) {
        if (!typeParametersIn(parameter).some(holds)) continue;
        trace.queue("given", { node: argument, path: [argumentIndex(parameter), ...path], sure });
      }
      if (typeParametersIn(callback).some(holds))
        trace.queue("given", { node: argument, path: [RESULT, ...path], sure: false });
    } else if (ts.isFunctionLike(argument)) {
      for (const step of [RESULT, ...argument.parameters.keys()]) {
        trace.queue("given", { node: argument, path: [step, ...path], sure: false });
      }
    } else if (!except || !isRestOf(declaration, trace.checker, signature, call, except)) {
      trace.queue("given", { node: argument, path, sure: sure && !except });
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
    (parameter) => !parameter.dotDotDotToken && typeParametersIn(parameter).some(holds),
  );
  return [...inputs.map(argumentIndex), ...(typeParametersIn(fn).some(holds) ? [RESULT] : [])];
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

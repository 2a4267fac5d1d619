import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { RESULT } from "../../../flow/index.ts";
import { type Call, evolves, keyOf } from "../../../syntax/index.ts";
import {
  argumentIndex,
  parameterAt,
  receiverOrCallee,
  signaturesOf,
  typeParametersOfCall,
} from "../../../types/index.ts";
import { nameOf } from "../context-noun.ts";
import { followIntoGeneric, spread } from "./follow-generic.ts";
import { contextualLenders } from "./lenders.ts";
import type { Carrier, Trace } from "./trace.ts";

/** Follows a call of a function whose type holds the slot's. */
export function followCallee(trace: Trace, carrier: Carrier, call: Call): void {
  const { path, sure } = carrier;
  const [step, ...rest] = path;
  if (step === RESULT) trace.queue("expression", { node: call, path: rest, sure });
  else if (typeof step === "number")
    receiveArguments(trace, { node: call, path: rest, sure }, step);
  if (typeof step === "number" && sure) return;

  // The callee is a member of a generic, such as `ids.includes`, or came out of one.
  for (const signature of signaturesOf(trace.checker, call)) {
    const own = typeParametersOfCall(signature);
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
    trace.open(call);
    trace.queue("given", { node: given[spreadAt] ?? call, path, sure: false });
    return;
  }
  for (const argument of given.slice(index, isRest ? undefined : index + 1)) {
    trace.queue("given", { ...carrier, node: argument });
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
  if (path.length > 0) trace.open(call);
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
    if (path.length === 0 && hasEarlierObjectOverload(checker, call, signature, index))
      trace.doubt("computed", node);
    followIntoGeneric(trace, carrier, call, signature, parameter);
  }
  const receiver = receiverOrCallee(call);
  for (const position of positionsPassed(checker, call, index)) {
    trace.meetValue(receiver, [position, ...path], { at: node, direction: "out", sure: false });
  }
  const list =
    receiver !== call.expression &&
    ts.isIdentifier(receiver) &&
    checker.getSymbolAtLocation(receiver)?.valueDeclaration;
  if (list && evolves(list)) trace.queue("declaration", { node: list, path, sure: false });
}

/** The parameters of `f` that an argument of `f.call`, `f.bind` or `f.apply` may go to. */
function positionsPassed(checker: ts.TypeChecker, call: Call, index: number): number[] {
  const method = keyOf(call.expression);
  if (index < 1 || !/^(?:apply|bind|call)$/.test(method ?? "")) return [];
  if (method !== "apply") return [index - 1];
  const [signature] = checker.getTypeAtLocation(receiverOrCallee(call)).getCallSignatures();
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

/** Whether an overload before the chosen one takes any object, as a branded string is. */
function hasEarlierObjectOverload(
  checker: ts.TypeChecker,
  call: Call,
  chosen: ts.Signature,
  index: number,
): boolean {
  const overloads = checker.getTypeAtLocation(call.expression).getCallSignatures();
  const at = overloads.findIndex(({ declaration }) => declaration === chosen.declaration);
  return overloads.slice(0, Math.max(0, at)).some((overload) => {
    const place = parameterAt(checker, overload, index);
    const type = place && (checker.getBaseConstraintOfType(place.type) ?? place.type);
    return type && unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.NonPrimitive);
  });
}

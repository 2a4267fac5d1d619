import ts from "typescript";
import { RESULT } from "../../../flow/index.ts";
import { resultsOf } from "../../../syntax/index.ts";
import { parameterOf } from "../../../types/index.ts";
import { keepsType, operandsKept } from "./pass-through.ts";
import { keyStep } from "./paths.ts";
import type { Carrier, Trace } from "./trace.ts";

/** Takes a value that is given to a place whose type holds the slot's. */
export function receive(trace: Trace, carrier: Carrier): void {
  const { node, path, sure } = carrier;
  const [step, ...rest] = path;
  if (ts.isGetAccessor(node) && step !== RESULT) {
    trace.queue("given", { ...carrier, path: [RESULT, ...path] });
  } else if (step === undefined) {
    if (ts.isFunctionLike(node)) return;
    if (ts.isExpression(node)) trace.inflows.push(node);
    trace.meetValue(node, path, { at: node, direction: "in", sure });
  } else if (ts.isFunctionLike(node) && typeof step === "number") {
    receiveFunction(trace, { node, path: rest, sure }, step);
  } else {
    const parts = partsOf(trace, carrier);
    for (const part of parts ?? []) trace.queue("given", part);
    if (parts) return;
    trace.open(node);
    trace.meetValue(node, path, { at: node, direction: "beside", sure });
  }
}

function receiveFunction(
  trace: Trace,
  carrier: Carrier<ts.SignatureDeclaration>,
  step: number,
): void {
  const { node, path, sure } = carrier;
  const declaration = step === RESULT ? node : parameterOf(node, step);
  if (!declaration) return;
  const isOwnResult = declaration === trace.slot.declaration;
  if (declaration.type && !isOwnResult) {
    const type = trace.checker.getTypeFromTypeNode(declaration.type);
    trace.meetPlace({ declaration, type }, path, {
      at: declaration,
      direction: step === RESULT ? "in" : "out",
      sure,
    });
  } else if (step === RESULT) {
    receiveResults(trace, carrier);
  } else {
    trace.queue("declaration", { ...carrier, node: declaration });
  }
}

function receiveResults(trace: Trace, carrier: Carrier): void {
  trace.enter(receiveResults, carrier);
  for (const result of resultsOf(carrier.node)) trace.queue("given", { ...carrier, node: result });
}

/** The parts of a literal that the expected type reaches, and gives their types to. */
function partsOf({ checker }: Trace, carrier: Carrier): Carrier[] | undefined {
  const { node, path } = carrier;
  const within = (parts: readonly ts.Node[]): Carrier[] =>
    parts.map((part) => ({ ...carrier, node: part }));
  if (keepsType(node)) return within(node.expression ? [node.expression] : []);
  if (ts.isConditionalExpression(node)) return within([node.whenTrue, node.whenFalse]);
  if (ts.isBinaryExpression(node)) return within(operandsKept(node));
  if (ts.isArrayLiteralExpression(node)) return within(node.elements);
  if (ts.isJsxAttributes(node)) {
    return node.properties.flatMap((property) => {
      if (ts.isJsxSpreadAttribute(property)) return within([property.expression]);
      const value = property.name.getText() === path[0] ? property.initializer : undefined;
      return value ? { ...carrier, node: value, path: path.slice(1) } : [];
    });
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties.flatMap((property) => {
    if (ts.isSpreadAssignment(property)) return within([property.expression]);
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : property;
    if (keyStep(checker, property.name) === path[0])
      return { ...carrier, node: value, path: path.slice(1) };
    // The literal may be a table of functions.
    return typeof path[0] === "number" ? within([value]) : [];
  });
}

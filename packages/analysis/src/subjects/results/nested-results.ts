import ts from "typescript";
import {
  calleeName,
  keyOf,
  methodCallOn,
  nodesOfKind,
  returnerOf,
  withParentheses,
} from "../../syntax/index.ts";
import {
  type HeldResult,
  heldResultOf,
  innerResultOf,
  PAYLOAD_KEYS,
  resultTypeOf,
  signaturesAt,
} from "../../types/index.ts";
import { MAY_WRAP_RESULT } from "../../words/index.ts";
import { nestedUsesOf } from "./nested-uses.ts";
import { mayMakeResult } from "./result-makers.ts";

export interface NestedResult {
  /** The call or object literal that makes the outer Result. */
  readonly wrapper: ts.CallExpression | ts.ObjectLiteralExpression;
  /** The Result that is wrapped, or the callback that returns it. */
  readonly operand: ts.Expression;
  readonly inner: HeldResult;
  readonly viaCallback: boolean;
}

/** The places where a Result that can fail becomes the value of a successful one, unannounced. */
export function nestedResults(program: ts.Program, file: ts.SourceFile): NestedResult[] {
  const checker = program.getTypeChecker();
  const calls = nodesOfKind<ts.CallExpression>(file, ts.SyntaxKind.CallExpression);
  const flags = nodesOfKind<ts.TrueLiteral>(file, ts.SyntaxKind.TrueKeyword);
  return [
    ...calls.flatMap((call) => nestedByCall(program, call) ?? []),
    ...flags.flatMap((flag) => nestedByLiteral(checker, flag) ?? []),
  ].filter(({ wrapper }) => !isMeant(checker, wrapper) && !nestedUsesOf(program, wrapper).isOpened);
}

function nestedByCall(program: ts.Program, call: ts.CallExpression): NestedResult | undefined {
  const checker = program.getTypeChecker();
  if (call.arguments.length === 0 || call.typeArguments) return undefined;
  if (!MAY_WRAP_RESULT.test(calleeName(call)) || !mayMakeResult(program, call)) return undefined;
  const makesResult = signaturesAt(checker, call.expression).some((signature) => {
    const returned = signature.getReturnType();
    return signature.typeParameters && resultTypeOf(checker, settled(checker, returned));
  });
  const inner = makesResult && innerResultOf(checker, checker.getTypeAtLocation(call));
  if (!inner) return undefined;
  // The last fit is the callback of `map(result, callback)`.
  for (const operand of call.arguments.toReversed()) {
    const returned = signaturesAt(checker, operand)[0]?.getReturnType();
    const type = returned ?? checker.getTypeAtLocation(operand);
    if (resultTypeOf(checker, settled(checker, type)) !== inner.result) continue;
    const held = heldResultOf(checker, type);
    return held && { wrapper: call, operand, inner: held, viaCallback: !!returned };
  }
  return undefined;
}

function nestedByLiteral(checker: ts.TypeChecker, flag: ts.Expression): NestedResult | undefined {
  const field = ts.isAsExpression(flag.parent) ? flag.parent.parent : flag.parent;
  if (!ts.isPropertyAssignment(field) || !/^(?:ok|success)$/.test(field.name.getText())) return;
  const wrapper = field.parent;
  for (const member of wrapper.properties) {
    if (!PAYLOAD_KEYS.includes(member.name?.getText() ?? "")) continue;
    const shorthand = ts.isShorthandPropertyAssignment(member) ? member.name : undefined;
    const operand = ts.isPropertyAssignment(member) ? member.initializer : shorthand;
    const inner = operand && heldResultOf(checker, checker.getTypeAtLocation(operand));
    if (inner && !inner.isList) return { wrapper, operand, inner, viaCallback: false };
  }
  return undefined;
}

function settled(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  return checker.getAwaitedType(type) ?? type;
}

/** Whether a written type spells the nesting out, or the next step opens the inner Result. */
function isMeant(checker: ts.TypeChecker, wrapper: ts.Expression): boolean {
  const next = methodCallOn(wrapper);
  if (next && /^(?:flatten|flat|andThen|match|unwrap\w*)$/.test(keyOf(next.expression) ?? "")) {
    return true;
  }
  const returner = returnerOf(wrapper);
  // The type that such a callback is given was inferred from the callback itself.
  if (returner && !returner.type && ts.isCallExpression(returner.parent)) return false;
  const expected = checker.getContextualType(withParentheses(wrapper));
  if (!expected) return false;
  const members = expected.isUnion() ? expected.types : [expected];
  return members.some((member) => innerResultOf(checker, member));
}

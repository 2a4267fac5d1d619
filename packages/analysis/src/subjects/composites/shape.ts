import ts from "typescript";
import { DEEPEST_OUTLINE } from "../../base/index.ts";
import type { Family } from "./families.ts";
import type { Candidate } from "./members.ts";

/**
 * A member's type in outline, such as "a function that returns a list of objects". Parts of one
 * family share it, while their literal types and optional properties differ.
 */
export function shapeOf(
  checker: ts.TypeChecker,
  member: Candidate | undefined,
  { parts: [{ holder, token }] }: Family,
): string | undefined {
  if (!holder && ts.isStringLiteralLike(token)) return "key";
  const type = member?.symbol && checker.getTypeOfSymbol(member.symbol);
  return type && !(type.flags & ts.TypeFlags.Any) ? outline(checker, type, 0) : undefined;
}

function outline(checker: ts.TypeChecker, type: ts.Type, depth: number): string {
  if (depth > DEEPEST_OUTLINE) return "";
  const wide = checker.getBaseTypeOfLiteralType(type);
  if (wide.isUnion())
    return [...new Set(wide.types.map((member) => outline(checker, member, depth + 1)))]
      .sort()
      .join("|");
  if (!(wide.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return String(wide.flags);
  if (wide.getConstructSignatures().length > 0) return "class";
  const [signature] = wide.getCallSignatures();
  if (signature) {
    const result = signature.getReturnType();
    const needed = signature.declaration?.parameters.filter(
      (parameter) => ts.isParameter(parameter) && !checker.isOptionalParameter(parameter),
    );
    return `(${needed?.length}) => ${outline(checker, checker.getAwaitedType(result) ?? result, depth + 1)}`;
  }
  const item = checker.isArrayLikeType(wide) ? wide.getNumberIndexType() : undefined;
  return item ? `[${outline(checker, item, depth + 1)}]` : "object";
}

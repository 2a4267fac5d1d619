import { intersectionConstituents } from "ts-api-utils";
import ts from "typescript";
import { groupBy } from "../../base/index.ts";
import { withoutParentheses } from "../../syntax/index.ts";
import {
  asMember,
  hidesAbsence,
  isEveryTag,
  isNullish,
  type Member,
  memberAt,
  membersOf,
  partsOf,
  TYPEOF_TAGS,
  typeofTags,
  type Value,
} from "../../types/index.ts";
import type { Branching } from "./branching.ts";
import { isLooseLabel } from "./comparisons.ts";
import { labelsOf } from "./read-branchings.ts";

/** How the labels of a branching measure up to the closed type of its subject. */
export interface Coverage {
  readonly members: readonly Member[];
  /** The members that no label equals. */
  readonly missing: readonly Member[];
  /**
   * Whether the compiler rules a member out wherever a label has its value. It goes by type, so
   * `case "a"` does not rule out an enum member whose value is "a".
   */
  readonly narrows: boolean;
}

/** `undefined` when the subject's type is open, or some label could be more than one value. */
export function coverageOf(checker: ts.TypeChecker, branching: Branching): Coverage | undefined {
  const operand = typeofOperand(branching);
  const type = checker.getTypeAtLocation(operand ?? branching.subject);
  const members = operand
    ? typeofTags(checker, type)?.map((tag) => tagMember(checker, tag))
    : membersOf(checker, type);
  if (!members?.length || isEveryTag(members.map(({ value }) => value))) return undefined;

  const tested: Member[] = [];
  for (const label of labelsOf(branching)) {
    const matches = membersMatching(checker, label, members);
    if (!matches) return undefined;
    tested.push(...matches);
  }
  const byValue = groupBy(tested, ({ value }) => value);
  const parts = partsOf(checker, type);
  // The compiler narrows a type parameter through its constraint only if that is a union.
  const isLoneGeneric = parts.length === 1 && parts[0] !== type;
  // With `strictNullChecks` off, `case undefined` can rule out every member, old or new.
  const rulesOutAll =
    branching.kind === "switch" && tested.some(isNullish) && hidesAbsence(checker);
  return {
    members,
    missing: members.filter(({ value }) => !byValue.has(value)),
    narrows:
      !isLoneGeneric &&
      !rulesOutAll &&
      (!!operand || parts.every((part) => isMatchedByType(checker, part, byValue))),
  };
}

/**
 * The same for the named members of a type that is open in another way, such as `"auto" | number`.
 * Beside `string & {}`, names are only hints.
 */
export function namedCoverageOf(
  checker: ts.TypeChecker,
  branching: Branching,
): Coverage | undefined {
  if (typeofOperand(branching)) return undefined;
  const parts = partsOf(checker, checker.getTypeAtLocation(branching.subject));
  const open = parts.filter((part) => !asMember(checker, part));
  if (open.length === 0) return undefined;
  const hinted = open.flatMap(intersectionConstituents).map(({ flags }) => OPEN_KINDS.get(flags));
  const named = namedIn(checker, parts).filter(({ value }) => !hinted.includes(typeof value));
  return coverageAmong(checker, branching, named);
}

/** The same for names that promise nothing: those hints, and the `typeof` of an unknown value. */
export function hintCoverageOf(
  checker: ts.TypeChecker,
  branching: Branching,
): Coverage | undefined {
  const named = typeofOperand(branching)
    ? TYPEOF_TAGS.map((tag) => tagMember(checker, tag))
    : namedIn(checker, partsOf(checker, checker.getTypeAtLocation(branching.subject)));
  return coverageAmong(checker, branching, named);
}

function tagMember(checker: ts.TypeChecker, value: string): Member {
  return { value, type: checker.getStringLiteralType(value) };
}

function namedIn(checker: ts.TypeChecker, parts: readonly ts.Type[]): Member[] {
  return parts.flatMap((part) => asMember(checker, part) ?? []).filter((each) => !isNullish(each));
}

function coverageAmong(
  checker: ts.TypeChecker,
  branching: Branching,
  named: readonly Member[],
): Coverage | undefined {
  const labels = labelsOf(branching);
  if (named.length === 0 || labels.some(isLooseLabel)) return undefined;
  const tested = labels.map((label) => memberAt(checker, label));
  if (!tested.every((member) => member !== undefined)) return undefined;
  const values = new Set(tested.map(({ value }) => value));
  // Code that sorts out the strings of `"a" | "b" | false | number` may leave `false` with the numbers.
  const kinds = new Set(named.flatMap(({ value }) => (values.has(value) ? typeof value : [])));
  const members = [...new Map(named.map((member) => [member.value, member])).values()].filter(
    ({ value }) => kinds.has(typeof value),
  );
  const missing = members.filter(({ value }) => !values.has(value));
  return members.length > 0 ? { members, missing, narrows: false } : undefined;
}

const OPEN_KINDS = new Map<ts.TypeFlags, string>([
  [ts.TypeFlags.String, "string"],
  [ts.TypeFlags.Number, "number"],
  [ts.TypeFlags.BigInt, "bigint"],
]);

/** The `x` of a branching on `typeof x`. */
export function typeofOperand({ subject }: Branching): ts.Expression | undefined {
  return ts.isTypeOfExpression(subject) ? withoutParentheses(subject.expression) : undefined;
}

/** The declaration of the enum member that a type stands for, if it does. */
export function enumMemberOf(type: ts.Type): ts.EnumMember | undefined {
  const symbol = intersectionConstituents(type).find(
    ({ flags }) => flags & ts.TypeFlags.EnumLike,
  )?.symbol;
  const declaration = symbol?.valueDeclaration;
  if (!declaration) return undefined;
  // An enum with one member is the same type as that member.
  if (ts.isEnumDeclaration(declaration)) return declaration.members[0];
  return ts.isEnumMember(declaration) ? declaration : undefined;
}

function membersMatching(
  checker: ts.TypeChecker,
  label: ts.Expression,
  members: readonly Member[],
): Member[] | undefined {
  const member = memberAt(checker, label);
  if (!member || !isLooseLabel(label)) return member && [member];
  if (isNullish(member)) return [null, undefined].map((value) => ({ ...member, value }));
  const converts = members.some(
    (other) => !isNullish(other) && typeof other.value !== typeof member.value,
  );
  return converts ? undefined : [member];
}

function isMatchedByType(
  checker: ts.TypeChecker,
  part: ts.Type,
  labels: ReadonlyMap<Value, readonly Member[]>,
): boolean {
  const equals = labels.get(asMember(checker, part)?.value);
  const owner = enumMemberOf(part)?.parent;
  return (
    !equals ||
    equals.some(({ type }) => !type.isIntersection() && enumMemberOf(type)?.parent === owner)
  );
}

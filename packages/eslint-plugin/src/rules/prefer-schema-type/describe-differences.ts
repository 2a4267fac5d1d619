import type { Difference, DifferenceKind } from "@typerung/analysis/subjects/schemas";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { wordList } from "../../rule/word-list.ts";

const WORDING = {
  onlyInType: "is missing from the schema",
  onlyInSchema: "is missing from the type",
  optionalInType: "is optional only in the type",
  optionalInSchema: "is optional only in the schema",
  readonlyInType: "is readonly only in the type",
  readonlyInSchema: "is readonly only in the schema",
  undefinedInType: "takes an explicit `undefined` only in the type",
  undefinedInSchema: "takes an explicit `undefined` only in the schema",
  openInType: "takes further keys only in the type",
  openInSchema: "takes further keys only in the schema",
} satisfies Record<Exclude<DifferenceKind, "type" | "unclear">, string>;

const MOST_NAMED = 6;

/** Whether the two sides disagree about the data, rather than about a modifier. */
export function isDrift({ kind }: Difference): boolean {
  return /^(?:only|optional|type)/.test(kind);
}

/** Names each field that differs, and how. Where some have drifted, it names only those. */
export function describeDifferences(
  checker: ts.TypeChecker,
  differences: readonly Difference[],
): string {
  const telling = differences.some(isDrift) ? differences.filter(isDrift) : differences;
  const all = [...new Set(telling.flatMap((difference) => describe(checker, difference) ?? []))];
  const rest = all.length > MOST_NAMED ? [`${all.length - MOST_NAMED} more`] : [];
  return [...all.slice(0, MOST_NAMED), ...rest].join("; ");
}

function describe(checker: ts.TypeChecker, { path, kind, types }: Difference): string | undefined {
  if (kind === "unclear") return undefined;
  const field = path.length > 0 ? `\`${path.join(".").replaceAll(".[]", "[]")}\`` : "it";
  if (kind !== "type") return `${field} ${WORDING[kind]}`;
  if (!types) return undefined;

  const [written = [], inferred = []] = types.map((type) => alternativesOf(checker, type));
  const lacking = (all: string[], others: string[]): string[] => {
    const known = new Set(others);
    return all.filter((each) => !known.has(each)).map((each) => `\`${each}\``);
  };
  const extras = { type: lacking(written, inferred), schema: lacking(inferred, written) };
  const sides = Object.entries(extras).filter(([, list]) => list.length > 0);
  if (extras.type.length < written.length && sides.length > 0) {
    const parts = sides.map(([side, list]) => `${wordList(list, "or")} only in the ${side}`);
    return `${field} can be ${parts.join(", and ")}`;
  }
  const [one, other] = types.map((type) => checker.typeToString(type));
  return `${field} is \`${one}\` in the type but \`${other}\` in the schema`;
}

function alternativesOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  // A named type and its spelled-out twin would look like two alternatives.
  const members = unionConstituents(type);
  const objects = members.filter(({ flags }) => flags & ts.TypeFlags.Object);
  return members.map((member) =>
    objects.length === 1 && member === objects[0] && members.length > 1
      ? "object"
      : checker.typeToString(member),
  );
}

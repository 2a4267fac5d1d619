import { isPropertyReadonlyInType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  DEEPEST_DIFFERENCE,
  groupBy,
  MOST_DIFFERENCES,
  MOST_UNTAGGED_MEMBERS,
} from "../../base/index.ts";
import {
  alternativesOf,
  isPlainData,
  isRecordOrList,
  memberTag,
  saysLittleOrIsBranded,
} from "./data-shapes.ts";

export interface Difference {
  /** The fields that lead to it. `[]` stands for an array's items. */
  readonly path: readonly string[];
  readonly kind: DifferenceKind;
  /** The two types at the path, where the kind is `type`. */
  readonly types?: readonly [written: ts.Type, inferred: ts.Type];
}

/** Kinds that end in `Type` or `Schema` name the side that has the field or the modifier. */
export type DifferenceKind =
  | `${"only" | "optional" | "readonly" | "undefined" | "open"}In${"Type" | "Schema"}`
  | "type"
  /** One side says less than the other, as with `unknown` or a brand, or is too deep to compare. */
  | "unclear";

/** Every way in which a written type is not the type of a schema. None means interchangeable. */
export function typeDifferences(
  checker: ts.TypeChecker,
  written: ts.Type,
  inferred: ts.Type,
  { exactOptionalPropertyTypes }: ts.CompilerOptions,
): Difference[] {
  const known = new Map<ts.Type, Map<ts.Type, Difference[]>>();
  const here = (kind: DifferenceKind): Difference[] => [{ path: [], kind }];
  const under = (key: string, found: Difference[]): Difference[] =>
    found.map((each) => ({ ...each, path: [key, ...each.path] }));
  const sided = (
    what: "optional" | "readonly" | "undefined" | "open",
    a: boolean,
    b: boolean,
  ): Difference[] => (a === b ? [] : here(`${what}In${a ? "Type" : "Schema"}`));
  const areEquivalent = (a: ts.Type, b: ts.Type): boolean =>
    checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a);
  const mismatch = (a: ts.Type, b: ts.Type): Difference[] =>
    areEquivalent(a, b) || [a, b].some(saysLittleOrIsBranded)
      ? here("unclear")
      : [{ path: [], kind: "type", types: [a, b] }];
  let depth = 0;

  function compare(a: ts.Type, b: ts.Type, isOptional = false): Difference[] {
    if (a === b) return [];
    if (depth > DEEPEST_DIFFERENCE) return here("unclear");
    depth++;
    const found = compareMembers(a, b, isOptional);
    depth--;
    return found.length > MOST_DIFFERENCES
      ? [...found.slice(0, MOST_DIFFERENCES), ...here("unclear")]
      : found;
  }

  function compareMembers(a: ts.Type, b: ts.Type, isOptional: boolean): Difference[] {
    const [left, right] = [alternativesOf(a, isOptional), alternativesOf(b, isOptional)];
    if (left.length !== right.length) return mismatch(a, b);
    const tagOf = (member: ts.Type): unknown => memberTag(checker, member, left.length);
    const rivals = groupBy(right, tagOf);
    const found: Difference[] = [];
    for (const member of left) {
      const group = rivals.get(tagOf(member)) ?? [];
      if (group.length > MOST_UNTAGGED_MEMBERS) return here("unclear");
      const index = group.findIndex(
        (rival) => group.length === 1 || compareObjects(member, rival).length === 0,
      );
      const [rival] = index < 0 ? [] : group.splice(index, 1);
      if (!rival) return mismatch(a, b);
      if (isRecordOrList(member)) found.push(...compareObjects(member, rival));
    }
    return found;
  }

  function compareObjects(a: ts.Type, b: ts.Type): Difference[] {
    if (a === b) return [];
    const results = known.get(a) ?? new Map<ts.Type, Difference[]>();
    known.set(a, results);
    if (!results.has(b)) {
      // A pair that meets itself again differs nowhere on that path.
      results.set(b, []);
      const isList = (type: ts.Type): boolean =>
        checker.isArrayType(type) || checker.isTupleType(type);
      results.set(b, isList(a) || isList(b) ? compareLists(a, b) : compareRecords(a, b));
    }
    return results.get(b) ?? [];
  }

  function compareLists(a: ts.Type, b: ts.Type): Difference[] {
    const layoutOf = (type: ts.Type): string | boolean =>
      checker.isTupleType(type)
        ? (type as ts.TupleTypeReference).target.elementFlags.join()
        : checker.isArrayType(type);
    if (layoutOf(a) !== layoutOf(b)) return mismatch(a, b);
    const items = checker.getTypeArguments(b as ts.TypeReference);
    return [
      ...under("[]", sided("readonly", !a.getProperty("push"), !b.getProperty("push"))),
      ...checker
        .getTypeArguments(a as ts.TypeReference)
        .flatMap((item, index) => under("[]", compare(item, items[index] ?? item))),
    ];
  }

  function compareRecords(a: ts.Type, b: ts.Type): Difference[] {
    if (!isPlainData(checker, a) || !isPlainData(checker, b)) return compareInstances(a, b);
    const [left, right] = [checker.getIndexInfosOfType(a), checker.getIndexInfosOfType(b)];
    // A field with the schema `z.object({})` is left undescribed on purpose.
    const isPlaceholder = b !== inferred && b.getProperties().length === 0 && right.every(isVacant);
    if (isPlaceholder && a.getProperties().length > 0) return here("unclear");
    const indexed = left.flatMap((index, at) => {
      const rival = right[at];
      if (!rival) return [];
      return [
        ...compare(index.keyType, rival.keyType),
        ...sided("readonly", index.isReadonly, rival.isReadonly),
        ...compare(index.type, rival.type),
      ];
    });
    const fields = a.getProperties().flatMap((field) => {
      const rival = b.getProperty(field.name);
      return under(field.name, rival ? compareFields(a, field, b, rival) : here("onlyInType"));
    });
    const added = b.getProperties().filter(({ name }) => !a.getProperty(name));
    return [
      ...fields,
      ...added.flatMap(({ name }) => under(name, here("onlyInSchema"))),
      ...sided("open", left.length > right.length, right.length > left.length),
      ...under("[]", indexed),
    ];
  }

  /** `Map<string, User>` and the like: one class, compared by its type arguments. */
  function compareInstances(a: ts.Type, b: ts.Type): Difference[] {
    const targetOf = (type: ts.Type): unknown => ("target" in type ? type.target : undefined);
    const isReference = ((a as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
    if (!isReference || targetOf(a) !== targetOf(b)) return mismatch(a, b);
    const rivals = checker.getTypeArguments(b as ts.TypeReference);
    return checker
      .getTypeArguments(a as ts.TypeReference)
      .flatMap((each, index) => under("[]", compare(each, rivals[index] ?? each)));
  }

  function compareFields(a: ts.Type, one: ts.Symbol, b: ts.Type, other: ts.Symbol): Difference[] {
    const [left, right] = [checker.getTypeOfSymbol(one), checker.getTypeOfSymbol(other)];
    const isOptional = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Optional) !== 0;
    const isReadonly = (type: ts.Type): boolean =>
      isPropertyReadonlyInType(type, one.escapedName, checker);
    // The `undefined` that `?` adds is another type than the one that is written.
    const takesUndefined = (type: ts.Type): boolean =>
      !!exactOptionalPropertyTypes && unionConstituents(type).includes(checker.getUndefinedType());
    const areOptional = isOptional(one) && isOptional(other);
    return [
      ...sided("optional", isOptional(one), isOptional(other)),
      ...sided("readonly", isReadonly(a), isReadonly(b)),
      ...(areOptional ? sided("undefined", takesUndefined(left), takesUndefined(right)) : []),
      ...compare(left, right, isOptional(one) || isOptional(other)),
    ];
  }

  const found = compare(written, inferred);
  return found.length > 0 || areEquivalent(written, inferred) ? found : here("unclear");
}

function isVacant({ type }: ts.IndexInfo): boolean {
  return (type.flags & (ts.TypeFlags.Never | ts.TypeFlags.Unknown)) !== 0;
}

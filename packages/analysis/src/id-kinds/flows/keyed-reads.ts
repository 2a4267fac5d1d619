import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedPer, cachedWithin } from "../../cache.ts";
import { append } from "../../multimap.ts";
import { propertiesNamed } from "../../project/declarations.ts";
import { type Call, isCall } from "../../syntax/callees.ts";
import { namesIn } from "../../syntax/file-index.ts";
import { walk } from "../../syntax/walk.ts";
import { objectTypeAt } from "../../written-types/written-type.ts";
import { annotationOf } from "../annotations.ts";
import { nameOf } from "../context-noun.ts";
import { signaturesOf } from "./calls.ts";
import { type Search, spelledIn } from "./search.ts";

// These find the properties that code reads without writing their names.

/** The properties that `owner[key]` can be. A key that is not a literal can name any. */
export function propertiesAt(checker: ts.TypeChecker, owner: ts.Type, key?: ts.Type): ts.Symbol[] {
  const keys = key ? unionConstituents(checker.getBaseConstraintOfType(key) ?? key) : [];
  const names = keys.flatMap((each) =>
    each.isStringLiteral() || each.isNumberLiteral() ? String(each.value) : [],
  );
  const solid = checker.getNonNullableType(owner);
  if (names.length > 0) return names.flatMap((name) => propertiesNamed(checker, solid, name));
  if (key && !(key.flags & ts.TypeFlags.Instantiable)) return [];
  return unionConstituents(solid).flatMap((part) =>
    checker.isArrayLikeType(part) || !(part.flags & ts.TypeFlags.StructuredOrInstantiable)
      ? []
      : checker.getApparentType(part).getProperties(),
  );
}

/** Whether a generic gives back its argument's properties, as `Object.values` and `T[K]` do. */
export const readsProperties = cachedPer((fn: ts.Node): boolean => {
  if (!ts.isFunctionLike(fn) || !fn.typeParameters) return false;
  const result = annotationOf(fn);
  let reads = fn.parameters.some(
    ({ type }) => type && /^(?:Readonly<)?(?:Record<|\{\s*\[)/.test(type.getText()),
  );
  if (result) walk(result, (node) => void (reads ||= ts.isIndexedAccessTypeNode(node)));
  return reads;
});

/** The properties of a call's first argument that such a generic may give back. */
export function propertiesRead(checker: ts.TypeChecker, call: Call): ts.Symbol[] {
  const [owner, key] = (call.arguments ?? [])
    .slice(0, 2)
    .map((each) => checker.getTypeAtLocation(each));
  return owner ? propertiesAt(checker, owner, key?.isStringLiteral() ? key : undefined) : [];
}

/** Each `Object.values(row)` that holds a property of `Row`, in the files that name that type. */
export function wholeReadsOf(search: Search, member: ts.TypeElement | ts.ClassElement): ts.Node[] {
  const checker = search.program.getTypeChecker();
  const [owner, name] = [nameOf(member.parent), nameOf(member)];
  if (owner === undefined || name === undefined) return [];
  return wholeReads(search).flatMap(({ read, whole }) => {
    if (namesIn(read.getSourceFile(), owner).length === 0) return [];
    const properties = propertiesNamed(checker, objectTypeAt(checker, whole), name);
    return properties.some(({ declarations }) => declarations?.includes(member)) ? read : [];
  });
}

export const WHOLE_READS = ["values", "entries"];

const wholeReads = cachedPer((search: Search): { read: ts.Node; whole: ts.Node }[] =>
  WHOLE_READS.flatMap((method) =>
    spelledIn(search, method).flatMap(({ parent }) => {
      const read = parent.parent;
      const whole = ts.isCallExpression(read) && read.expression === parent && read.arguments[0];
      return whole && parent.getText() === `Object.${method}` ? { read, whole } : [];
    }),
  ),
);

/** Each `Row[keyof Row]`, for a property of `Row`. */
export function valueTypesOf(search: Search, member: ts.TypeElement | ts.ClassElement): ts.Node[] {
  const owner = nameOf(member.parent);
  return owner === undefined ? [] : valueTypes(search, owner);
}

const valueTypes = cachedWithin((search: Search, owner: string): ts.Node[] =>
  spelledIn(search, owner).flatMap(({ parent }) => {
    const type = parent.parent;
    const isIndexed =
      ts.isTypeReferenceNode(parent) &&
      ts.isIndexedAccessTypeNode(type) &&
      type.objectType === parent;
    return isIndexed && ts.isTypeOperatorNode(type.indexType) ? type : [];
  }),
);

/** Each `get(row, "userId")` that gives this property of `row`. */
export function readsByKey(search: Search, member: ts.TypeElement | ts.ClassElement): ts.Node[] {
  const name = nameOf(member);
  return name === undefined ? [] : (keyedCalls(search, name).get(member) ?? []);
}

const keyedCalls = cachedWithin((search: Search, name: string): Map<ts.Node, Call[]> => {
  const checker = search.program.getTypeChecker();
  const calls = new Map<ts.Node, Call[]>();
  for (const key of spelledIn(search, name).filter(ts.isStringLiteral)) {
    const call = key.parent;
    if (!isCall(call) || call.arguments?.[1] !== key) continue;
    if (
      !signaturesOf(checker, call).some(
        ({ declaration }) => declaration && readsProperties(declaration),
      )
    )
      continue;
    for (const { declarations = [] } of propertiesRead(checker, call)) {
      for (const declaration of declarations) append(calls, declaration, call);
    }
  }
  return calls;
});

import ts from "typescript";
import { isModuleLink, keyText, stringsOf, type Table, wrapped } from "../../../syntax/index.ts";
import { declarationsRead } from "../../../types/index.ts";
import { isPublicApi, referencesTo, unseenUserOf } from "../../../uses/index.ts";
import { literals } from "../retyping/shape.ts";
import { consequencesOf, consequencesOfValue } from "../retyping/consequences-of.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { showsAllWrites, type StringSlot } from "./slots.ts";
import type { Source } from "./sources.ts";
import { allWrites } from "./writes.ts";

/** The `(typeof T)[keyof typeof T]` in which a name stands. It is written to get a union. */
export function valueTypeAround(name: ts.Node): ts.TypeNode | undefined {
  const access = ts.findAncestor(name, ts.isIndexedAccessTypeNode);
  const text = access?.getText().replace(/[()\s]/g, "");
  return text === `typeof${name.getText()}[keyoftypeof${name.getText()}]` ? access : undefined;
}

/**
 * What the project does with the type of a table's values, judged as if it were their union.
 * It follows aliases, annotations and casts. Any other use of the type is unproved.
 */
export function usesOfValueType(
  program: ts.Program,
  table: Table,
  start: ts.TypeNode,
): Consequence[] {
  const values = stringsOf(table);
  if (!values) return [{ kind: "unproved", at: start }];
  const shape = literals(values);
  const { slots, casts, doubts } = usersOf(program, start);
  const declarations = slots.map(({ declaration }) => declaration);
  const holders = new Set<ts.Node>(declarations);

  const fits = (source: Source): boolean => {
    const { kind, at } = source;
    if (kind === "unchecked" || (ts.isExpression(at) && casts.has(wrapped(at)))) return true;
    if (kind === "entry") return source.table === table;
    if (kind === "literal" || kind === "typed")
      return source.values.every((value) => values.includes(value));
    const isRead = kind === "open" && ts.isExpression(at);
    const read = isRead ? declarationsRead(program.getTypeChecker(), at) : [];
    return read.length > 0 && read.every((declaration) => holders.has(declaration));
  };
  const misfits = slots.flatMap((slot) => allWrites(program, slot)).filter((it) => !fits(it));
  const uses = [
    ...consequencesOf(program, declarations, shape),
    ...[...casts].flatMap((cast) => consequencesOfValue(program, cast, shape)),
  ];
  return [
    ...doubts,
    ...misfits.map(({ at }): Consequence => ({ kind: "unproved", at })),
    ...uses.map((use): Consequence => (isHarmless(use) ? use : { ...use, kind: "unproved" })),
  ];
}

/** A switch that turns out complete can leave code unreachable. */
function isHarmless({ kind }: Consequence): boolean {
  return kind === "compared" || kind === "stored" || kind === "member" || kind === "key";
}

interface Users {
  readonly slots: StringSlot[];
  readonly casts: Set<ts.Expression>;
  readonly doubts: Consequence[];
}

function usersOf(program: ts.Program, start: ts.TypeNode): Users {
  const users: Users = { slots: [], casts: new Set(), doubts: [] };
  const types = new Set<ts.Node>([start]);
  for (const type of types) {
    const user = ts.findAncestor(type.parent, (node) => !onlyAddsAbsence(node)) ?? type;
    const dependant = unseenUserOf(program, user);
    const name = showsAllWrites(user) ? keyText(user.name) : undefined;
    if (dependant?.kind === "dependant") {
      users.doubts.push({ kind: "unproved", at: user, dependant: dependant.path });
    } else if (dependant ?? isPublicApi(program, user)) {
      users.doubts.push({ kind: "unproved", at: user });
    } else if (ts.isTypeAliasDeclaration(user)) {
      for (const use of referencesTo(program, user)) if (!isModuleLink(use)) types.add(use.parent);
    } else if (showsAllWrites(user) && name !== undefined) {
      users.slots.push({ declaration: user, name, keyword: undefined });
    } else if (ts.isAssertionExpression(user) && isAnyText(program, user.expression)) {
      users.casts.add(user);
    } else users.doubts.push({ kind: "unproved", at: type });
  }
  return users;
}

function onlyAddsAbsence(type: ts.Node): boolean {
  if (!ts.isUnionTypeNode(type)) return ts.isParenthesizedTypeNode(type);
  return type.types.filter((part) => !/^(?:null|undefined)$/.test(part.getText())).length === 1;
}

/** A cast from a narrower type may stop overlapping with its target. */
function isAnyText(program: ts.Program, value: ts.Expression): boolean {
  const checker = program.getTypeChecker();
  const { Any, Unknown } = ts.TypeFlags;
  const type = checker.getTypeAtLocation(value);
  const isFixed = ts.isCallExpression(value) || declarationsRead(checker, value).every(isAnnotated);
  return (
    !!(type.flags & (Any | Unknown)) ||
    (isFixed && checker.getNonNullableType(type) === checker.getStringType())
  );
}

function isAnnotated(declaration: ts.Node): boolean {
  return (declaration as Partial<ts.VariableDeclaration>).type !== undefined;
}

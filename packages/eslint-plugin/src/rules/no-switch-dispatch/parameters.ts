import {
  canPassByValue,
  entryTypeOf,
  losesNarrowing,
} from "@typerung/analysis/extraction/entry-types";
import type { Surroundings } from "@typerung/analysis/extraction/surroundings";
import { referentOf } from "@typerung/analysis/project/declarations";
import ts from "typescript";
import type { Dispatch } from "./dispatch.ts";
import type { Place } from "./type-names.ts";
import { annotationText, combine, plain, type TypeText, typeText } from "./type-text.ts";
import { variableTypeText } from "./variable-type.ts";
import { asParameterType } from "./widening.ts";

/** A local, or `this`, that the lookup passes to every handler. */
export interface Parameter {
  readonly name: string;
  readonly argument: string;
  readonly type: TypeText;
  /** The arms' expressions that use it. */
  readonly users: ReadonlySet<ts.Node>;
}

/** Past this, the parameter lists are longer than the arms. */
const MOST_PARAMETERS = 5;

/** The handlers' parameters, most used first so that few handlers have to skip one. */
export function parametersOf(
  place: Place,
  dispatch: Dispatch,
  values: readonly ts.Expression[],
  { locals, self }: Surroundings,
  selfName: string,
): Parameter[] | undefined {
  const { checker } = place;
  const site = dispatch.branching.node;
  if (locals.size + Math.min(self.length, 1) > MOST_PARAMETERS) return undefined;
  if (values.some((value) => losesNarrowing(checker, value, site))) return undefined;
  const arms = new Set<ts.Node>(values);
  const usersOf = (uses: readonly ts.Node[]): Set<ts.Node> =>
    new Set(uses.flatMap((use) => ts.findAncestor(use, (node) => arms.has(node)) ?? []));

  const parameters: Parameter[] = [];
  if (self[0]) {
    const type = selfText(place, self[0]);
    if (!type) return undefined;
    parameters.push({ name: selfName, argument: "this", type, users: usersOf(self) });
  }
  for (const [declaration, uses] of [...locals].sort(([a], [b]) => a.pos - b.pos)) {
    const symbol = uses[0] && referentOf(checker, uses[0]);
    if (!symbol || !canPassByValue(checker, declaration, uses, site)) return undefined;
    const { name } = symbol;
    const declared = checker.getTypeOfSymbol(symbol);
    const seen = entryTypeOf(checker, declared, uses, arms);
    // Each arm sees the key and its object narrowed further than the lookup does.
    const entry = seen === declared ? seen : (dispatch.narrowables.get(name) ?? seen);
    const passed = entry && asParameterType(checker, declaration, entry, uses);
    const type = passed && variableTypeText(place, declaration, passed);
    if (!type) return undefined;
    parameters.push({ name, argument: name, type, users: usersOf(uses) });
  }
  return parameters.sort((a, b) => b.users.size - a.users.size);
}

/** The type parameters that some types need, in source order, each with its constraint. */
export function genericsOf(
  place: Place,
  types: readonly TypeText[],
): { names: string[]; declarations: string[] } | undefined {
  const needed = new Set(types.flatMap(({ generics }) => generics));
  const written = new Map<ts.TypeParameterDeclaration, string>();
  for (const generic of needed) {
    const { name, constraint } = generic;
    const bound = constraint && annotationText(place, constraint);
    if (constraint && !bound) return undefined;
    for (const other of bound?.generics ?? []) needed.add(other);
    written.set(generic, bound ? `${name.text} extends ${bound.text}` : name.text);
  }
  const ordered = [...written].sort(([a], [b]) => a.pos - b.pos);
  const names = ordered.map(([{ name }]) => name.text);
  if (new Set(names).size < names.length) return undefined;
  return { names, declarations: ordered.map(([, text]) => text) };
}

function selfText(place: Place, use: ts.Expression): TypeText | undefined {
  const { checker, statement } = place;
  const type = checker.getTypeAtLocation(use);
  if (!ts.isClassDeclaration(statement) || !statement.name) return typeText(place, type);
  if (type.getSymbol()?.valueDeclaration !== statement) return typeText(place, type);
  const name = statement.name.text;
  const member = ts.findAncestor(use, ({ parent }) => parent === statement);
  if (
    member &&
    ts.isClassElement(member) &&
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static
  ) {
    return plain(`typeof ${name}`);
  }
  const generics = (statement.typeParameters ?? []).map((generic) => ({
    ...plain(generic.name.text),
    generics: [generic],
  }));
  return combine(generics, (...texts) =>
    texts.length > 0 ? `${name}<${texts.join(", ")}>` : name,
  );
}

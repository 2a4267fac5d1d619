import { isTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedPer, cachedWithin, DEEPEST_CONTAINER, MOST_BRAND_MARKS } from "../../base/index.ts";
import { projectFiles } from "../../project/index.ts";
import { type Primitive, primitiveOf } from "../../types/index.ts";
import { hintOf, idWords, kindName, wordsOf } from "../../words/index.ts";

/** A primitive type that is told apart from others: by a property, a symbol or a template. */
export interface Brand extends BrandMark {
  readonly type: ts.Type;
}

/** What is known of a brand without its checker. */
export interface BrandMark {
  readonly kind: string;
  readonly primitive: Primitive;
  /** The file that declares it, which tells two brands of one kind apart. */
  readonly home: string | undefined;
  /** Whether a plain string or number passes for it. */
  readonly isSoft: boolean;
  /** The type of its `__brand` property, if it has one, as in `"UserId"`. */
  readonly tag: string | undefined;
}

export const brandOf = cachedWithin((program: ts.Program, type: ts.Type): Brand | undefined => {
  const checker = program.getTypeChecker();
  const isTemplate = (type.flags & ts.TypeFlags.TemplateLiteral) !== 0;
  if (!isTemplate && !type.isIntersection()) return undefined;
  const parts = type.isIntersection() ? type.types : [type];
  const primitive = parts.map(primitiveOf).find((found) => found !== undefined);
  const marks = parts.flatMap((part) =>
    part.flags & ts.TypeFlags.Object ? part.getProperties() : [],
  );

  if (!primitive || (!isTemplate && marks.length === 0)) return undefined;

  const textOf = (mark: ts.Symbol): string => {
    const values = unionConstituents(checker.getTypeOfSymbol(mark));
    const value = values.find(({ flags }) => !(flags & ts.TypeFlags.Undefined));
    if (!value) return "";
    return value.isStringLiteral() ? value.value : (value.getProperties()[0]?.name ?? "");
  };
  const tagMark = marks.find(({ name }) => name === "__brand");
  if (!tagMark && marks.length > MOST_BRAND_MARKS) return undefined;
  const tag = tagMark && textOf(tagMark);
  const alias = type.aliasTypeArguments ? undefined : type.aliasSymbol?.name;
  const isTagKind = tag && (idWords(tag) ?? alias?.endsWith(tag));
  const label = isTagKind
    ? tag
    : (idAliases(program).get(type) ?? alias ?? marks.map(textOf).find(Boolean));
  return {
    kind: label ? kindName(wordsOf(label)) : checker.typeToString(type),
    primitive,
    type,
    home: (type.aliasSymbol ?? marks[0])?.declarations?.[0]?.getSourceFile().fileName,
    tag,
    isSoft:
      !parts.some(({ flags }) => flags & ts.TypeFlags.TemplateLiteral) &&
      marks.every(({ flags }) => flags & ts.SymbolFlags.Optional),
  };
});

export function markOf({ kind, primitive, home, isSoft, tag }: Brand): BrandMark {
  return { kind, primitive, home, isSoft, tag };
}

/** The project's names for ID types. The checker forgets the name of `z.infer<typeof schema>`. */
const idAliases = cachedPer((program: ts.Program): ReadonlyMap<ts.Type, string> => {
  const checker = program.getTypeChecker();
  return new Map(
    aliasesNamedAsIds(program)
      .reverse()
      .map(({ name, type }) => [checker.getTypeFromTypeNode(type), name.text]),
  );
});

export function aliasesNamedAsIds(program: ts.Program): ts.TypeAliasDeclaration[] {
  return projectAliases(program).filter(({ name }) => (idWords(name.text)?.length ?? 0) > 1);
}

/** Whether the project has a name for any branded ID. */
export const declaresBrands = cachedPer((program: ts.Program): boolean =>
  [...idAliases(program).keys()].some((type) => brandOf(program, type)),
);

/** The kinds that have no brand of their own, but a hard one for some state: `SpaceId` for `AuthorizedSpaceId`. */
export const kindsOnlyRefined = cachedPer((program: ts.Program): ReadonlySet<string> => {
  const aliases = aliasesNamedAsIds(program);
  const own = new Set(aliases.map(({ name }) => kindName(wordsOf(name.text))));
  const refined = aliases.flatMap(({ name, type }) => {
    const kind = kindName(hintOf(wordsOf(name.text)).words);
    if (own.has(kind)) return [];
    const brand = brandOf(program, program.getTypeChecker().getTypeFromTypeNode(type));
    return brand?.isSoft === false ? kind : [];
  });
  return new Set(refined);
});

/** The type aliases without type parameters at the top level of the project's files. */
export const projectAliases = cachedPer((program: ts.Program): readonly ts.TypeAliasDeclaration[] =>
  projectFiles(program).flatMap((file) =>
    file.statements.filter(ts.isTypeAliasDeclaration).filter((alias) => !alias.typeParameters),
  ),
);

/** A type's members, and whatever those hold as arrays, promises, tables and other containers do. */
export const contentsOf = cachedWithin((checker: ts.TypeChecker, type: ts.Type): ts.Type[] => {
  const found = new Set<ts.Type>();
  const visit = (outer: ts.Type, depth: number): void => {
    for (const member of unionConstituents(outer)) {
      if (found.has(member)) continue;
      found.add(member);
      if (depth === DEEPEST_CONTAINER || !(member.flags & ts.TypeFlags.Object)) continue;
      const held = isTypeReference(member)
        ? checker.getTypeArguments(member)
        : [member.getStringIndexType()];
      for (const inner of held) if (inner) visit(inner, depth + 1);
    }
  };
  visit(type, 0);
  return [...found];
});

/** A pattern with no name, such as the type of `crypto.randomUUID()`, tells no kind. */
export function tellsKind({ kind }: BrandMark): boolean {
  return !kind.startsWith("`");
}

export function brandsIn(program: ts.Program, type: ts.Type): Brand[] {
  return contentsOf(program.getTypeChecker(), type).flatMap(
    (content) => brandOf(program, content) ?? [],
  );
}

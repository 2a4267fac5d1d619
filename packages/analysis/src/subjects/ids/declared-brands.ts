import ts from "typescript";
import { cachedPer, groupBy } from "../../base/index.ts";
import { isComponentFile, isTestOrStory } from "../../project/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { kindName, wordsOf } from "../../words/index.ts";
import { type Brand, brandOf, contentsOf, projectAliases } from "./brands.ts";
import { flowsOf } from "./flows/flows.ts";
import { kindOf } from "./kinds.ts";
import type { IdProject, IdSlot } from "./slots.ts";

/** A brand that the project has a name for. */
export interface DeclaredBrand {
  readonly name: string;
  readonly brand: Brand;
  /** The module to import it from, unless it is in scope. */
  readonly from: ts.SourceFile | undefined;
}

/** The names that an alias for a kind can have, best first. Its own may belong to another type. */
export function aliasNames(
  kind: string,
  { primitive }: Pick<IdSlot, "primitive">,
): [string, ...string[]] {
  return primitive === "string"
    ? [kind, `Branded${kind}`, `${kind}String`]
    : [kind, `Numeric${kind}`, `Branded${kind}`];
}

/** Whether a brand is just what the fix would write, so that any copy of it can stand for it. */
export function isStandard({ type, isSoft, tag, kind }: Brand): boolean {
  if (!isSoft || tag !== kind || !type.isIntersection() || type.types.length !== 2) return false;
  return type.types.some(
    (part) => part.flags & ts.TypeFlags.Object && part.getProperties().length === 1,
  );
}

/** The project's type for a slot's kind: one in scope, the brands module's, or else an exported one. */
export function declaredBrand(
  project: IdProject,
  slot: IdSlot,
  kind: string,
  brandsModule: ts.SourceFile | undefined,
): DeclaredBrand | undefined {
  const shape = { kind, primitive: slot.primitive };
  const inScope = brandInScope(project, slot.declaration, shape);
  if (inScope) return inScope;
  const isMet = ({ home, kind: own }: Brand): boolean =>
    flowsOf(project, slot).meetings.some(({ other }) => {
      const met = "declaration" in other ? other.brand : other;
      return met?.kind === own && met.home === home;
    });
  return exportedBrand(project, slot.declaration.getSourceFile(), shape, brandsModule, isMet);
}

export function brandInScope(
  { program, checker }: IdProject,
  at: ts.Node,
  shape: Shape,
): DeclaredBrand | undefined {
  return spellingsOf(program, shape).flatMap((name) =>
    readBrand(program, shape, name, checker.resolveName(name, at, ts.SymbolFlags.Type, false)),
  )[0];
}

/** A type for a kind that a file could import: the brands module's, a preferred one, or the nearest. */
export function exportedBrand(
  { program, checker }: IdProject,
  file: ts.SourceFile,
  shape: Shape,
  brandsModule: ts.SourceFile | undefined,
  isPreferred: (brand: Brand) => boolean = () => false,
): DeclaredBrand | undefined {
  const exportedBy = (from: ts.SourceFile | undefined): DeclaredBrand[] => {
    const module = from && from !== file && checker.getSymbolAtLocation(from);
    if (!module) return [];
    return spellingsOf(program, shape)
      .flatMap((name) =>
        readBrand(program, shape, name, checker.tryGetMemberInModuleExports(name, module)),
      )
      .map((declared) => ({ ...declared, from }));
  };
  const [chosen] = exportedBy(brandsModule);
  if (chosen) return chosen;
  const exported = [...new Set(aliasesOf(program, shape).map((alias) => alias.getSourceFile()))]
    .filter((from) => !isComponentFile(from) && (!isTestOrStory(from) || isTestOrStory(file)))
    .sort((a, b) => sharedLength(b, file) - sharedLength(a, file))
    .flatMap(exportedBy);
  return exported.find(({ brand }) => isPreferred(brand)) ?? exported[0];
}

type Shape = Pick<Brand, "kind" | "primitive">;

function aliasesOf(program: ts.Program, shape: Shape): ts.TypeAliasDeclaration[] {
  return aliasNames(shape.kind, shape).flatMap((name) => aliasesByKind(program).get(name) ?? []);
}

function spellingsOf(program: ts.Program, shape: Shape): string[] {
  const declared = aliasesOf(program, shape).map(({ name }) => name.text);
  return [
    ...new Set([...aliasNames(shape.kind, shape), shape.kind.replace(/Id$/, "ID"), ...declared]),
  ];
}

function readBrand(
  program: ts.Program,
  { primitive }: Shape,
  name: string,
  symbol: ts.Symbol | undefined,
): DeclaredBrand[] {
  const checker = program.getTypeChecker();
  const alias = symbol && resolveAlias(checker, symbol);
  const isPlainAlias = alias?.declarations?.some(
    (node) => ts.isTypeAliasDeclaration(node) && !node.typeParameters,
  );
  const brand =
    alias && isPlainAlias ? brandOf(program, checker.getDeclaredTypeOfSymbol(alias)) : undefined;
  return brand?.primitive === primitive ? [{ name, brand, from: undefined }] : [];
}

const aliasesByKind = cachedPer((program: ts.Program) =>
  groupBy(projectAliases(program), ({ name }) => kindName(wordsOf(name.text))),
);

function sharedLength(a: ts.SourceFile, b: ts.SourceFile): number {
  const [first, second] = [a.fileName.split("/"), b.fileName.split("/")];
  return first.findIndex((part, at) => part !== second[at]);
}

/** Whether every value that a slot is given has a hard brand already. */
export function isGivenOnly(project: IdProject, slot: IdSlot, { type }: Brand): boolean {
  const { checker } = project;
  const { inflows, isOpen, literalTests } = flowsOf(project, slot);
  // A property can be filled by any object of the right shape, which no use of its name shows.
  const isProperty =
    slot.place === "property" ||
    ts.isParameterPropertyDeclaration(slot.declaration, slot.declaration.parent);
  if (slot.place === "property" || isOpen || literalTests.length > 0) return false;
  if (isProperty && flowsOf(project, slot).meetings.some(({ sure }) => !sure)) return false;
  const fits = (value: ts.Type): boolean =>
    (value.flags & (ts.TypeFlags.Object | ts.TypeFlags.Undefined | ts.TypeFlags.Null)) !== 0 ||
    (!(value.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(value, type));
  return inflows.every((value) =>
    contentsOf(checker, checker.getTypeAtLocation(value)).every(fits),
  );
}

/** Whether the slot meets a type of its own kind whose `__brand` would not agree with `tag`. */
export function meetsOtherTag(
  project: IdProject,
  slot: IdSlot,
  { kind, tag }: Pick<Brand, "kind" | "tag">,
  brandsModule: ts.SourceFile | undefined,
): boolean {
  const others = new Set(flowsOf(project, slot).meetings.map(({ other }) => other));
  const isDeclared = aliasesByKind(project.program).has(kind);
  return (
    tag !== undefined &&
    [...others].some((other) => {
      let brand = "declaration" in other ? other.brand : other;
      if (!brand && "declaration" in other) {
        if (!isDeclared || kindOf(project, other) !== kind) return false;
        brand = declaredBrand(project, other, kind, brandsModule)?.brand;
        if (!brand) return tag !== kind;
      }
      return (brand?.tag ?? tag) !== tag;
    })
  );
}

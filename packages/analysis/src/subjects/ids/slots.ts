import ts from "typescript";
import { append, cachedPer, cachedWithin, groupBy } from "../../base/index.ts";
import { isGeneratedFile, isProjectFile, projectFiles } from "../../project/index.ts";
import { childrenOf, isMember, keyText } from "../../syntax/index.ts";
import { type Primitive, primitiveOf } from "../../types/index.ts";
import {
  DOERS,
  type Hint,
  hintOf,
  idWords,
  kindName,
  type Naming,
  wordsOf,
} from "../../words/index.ts";
import { keywordOf } from "./annotations.ts";
import { aliasesNamedAsIds, type Brand, brandOf } from "./brands.ts";
import { candidatesIn, type NamedAsId } from "./candidates.ts";
import { nameOf } from "./context-noun.ts";

/** A program, and the names that count as IDs in it. Facts about kinds are cached on it. */
export interface IdProject {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly naming: Naming;
  /** Globs of the files whose types, the user says, a tool reads. */
  readonly alsoRead: readonly string[];
}

/** A declaration that holds IDs, branded or not. */
export interface IdSlot extends NamedAsId {
  readonly primitive: Primitive;
  readonly brand: Brand | undefined;
  /** Whether it reaches the primitive through another declaration, as `Row["id"]` does. */
  readonly isIndirect: boolean;
}

export const DEFAULT_NAMING: Naming = { patterns: [], ignore: ["testId", "dataTestId"], kinds: {} };

const namings = new Map<string, Naming>();

const projectsOf = cachedPer<ts.Program, Map<string, IdProject>>(() => new Map());

export function idProject(
  program: ts.Program,
  { patterns, ignore, kinds }: Naming = DEFAULT_NAMING,
  alsoRead: readonly string[] = [],
): IdProject {
  // Equal options share one object, since facts are cached under it.
  const key = JSON.stringify([patterns, ignore, kinds, alsoRead]);
  const naming = namings.get(key) ?? { patterns, ignore, kinds };
  namings.set(key, naming);
  const projects = projectsOf(program);
  const project = projects.get(key) ?? {
    program,
    checker: program.getTypeChecker(),
    naming,
    alsoRead,
  };
  projects.set(key, project);
  return project;
}

/** A brand in a generated file would be gone with the generator's next run. */
function holdsSlots(program: ts.Program, file: ts.SourceFile): boolean {
  return isProjectFile(program, file) && !isGeneratedFile(program, file);
}

export const idSlotAt = cachedWithin(
  (project: IdProject, declaration: ts.Node): IdSlot | undefined => {
    const file = declaration.getSourceFile();
    if (!holdsSlots(project.program, file)) return undefined;
    const candidate = candidatesIn(file, project.naming).get(declaration);
    if (!candidate) return undefined;
    const [first, ...others] = candidate.leaves.map((leaf) => readLeaf(project, leaf));
    const agree = others.every(
      (other) => other?.primitive === first?.primitive && other?.brand?.kind === first?.brand?.kind,
    );
    return first && agree
      ? { ...candidate, ...first, hint: settledHint(project, candidate) }
      : undefined;
  },
);

export function idSlotsIn(project: IdProject, file: ts.SourceFile): IdSlot[] {
  return [...candidatesIn(file, project.naming).keys()].flatMap(
    (node) => idSlotAt(project, node) ?? [],
  );
}

/** The project's candidates whose names point to this kind. */
export function namesakes(project: IdProject, kind: string): readonly NamedAsId[] {
  return byHint(project).get(kind) ?? [];
}

/** How many of the project's names end in these words. */
export function popularity(project: IdProject, words: readonly string[]): number {
  return byEnding(project).get(kindName(words))?.length ?? 0;
}

/** Whether only the name of the slot's type or function suggests its noun, which no name spells out. */
export function isGuessed(project: IdProject, { hint }: IdSlot): boolean {
  return !isSpelledOut(project, hint.words);
}

/** Whether some declaration of the project is named with just these words, roles aside. */
export function isSpelledOut(project: IdProject, words: readonly string[]): boolean {
  return spelledOut(project).has(kindName(words));
}

function readLeaf(
  { program, checker }: IdProject,
  leaf: ts.TypeNode,
): Pick<IdSlot, "primitive" | "brand" | "isIndirect"> | undefined {
  const keyword = keywordOf(leaf);
  if (keyword) return { primitive: keyword, brand: undefined, isIndirect: false };
  const type = checker.getNonNullableType(checker.getTypeFromTypeNode(leaf));
  const brand = brandOf(program, type);
  const primitive = brand?.primitive ?? primitiveOf(type);
  return primitive && { primitive, brand, isIndirect: !brand || ts.isIndexedAccessTypeNode(leaf) };
}

/** `MatrixEvent.id` is an `EventId` where the project speaks of `eventId`. */
function settledHint(project: IdProject, { declaration, hint, noun }: NamedAsId): Hint {
  if (hint.tier !== "bare" || !noun) return hint;
  if (DOERS.has(noun.join()) && isViewOfUser(project, declaration)) return hintOf(["user", "id"]);
  // Beside a `callId`, the `id` of a `FunctionCall` is something else.
  const candidates = candidatesIn(declaration.getSourceFile(), project.naming);
  const isBeside = (ending: readonly string[]): boolean =>
    !!ts.forEachChild(declaration.parent, (sibling) => {
      const name = candidates.get(sibling)?.name;
      return name !== undefined && idWords(name)?.join() === ending.join();
    });
  const endings = noun.map((_, at) => [...noun.slice(at), "id"]).filter((each) => !isBeside(each));
  // The `id` of an `EventTypeDto` is an `eventTypeId` rather than an `eventId`, if that is a name.
  const owner = ts.isParameter(declaration) ? [] : wordsOf(nameOf(declaration.parent) ?? "");
  const longer = owner
    .map((_, at) => [...owner.slice(0, owner.length - at), "id"])
    .filter((each) => each.length > noun.length + 1 && !isBeside(each));
  const words = [...longer, ...endings].find((ending) =>
    spelledOut(project).has(kindName(ending)),
  ) ?? [...noun, "id"];
  const settled = hintOf(words);
  // `getAuthor(id)` may take a user's ID, but a type named `Author` is a thing of its own.
  return { tier: "noun", words: settled.tier === "noun" ? settled.words : words };
}

/** A `Creator` that has some of a `User`'s fields, and no others, is a user. */
function isViewOfUser(project: IdProject, id: ts.Node): boolean {
  const fieldsBeside = ({ parent }: ts.Node): string[] =>
    childrenOf(parent)
      .filter(isMember)
      .flatMap(({ name }) => keyText(name) ?? []);
  const own = fieldsBeside(id);
  return (
    own.length > 1 &&
    allCandidates(project)
      .filter(({ noun }) => noun?.join() === "user")
      .map(({ declaration }) => fieldsBeside(declaration))
      .some((fields) => own.every((field) => fields.includes(field)))
  );
}

const allCandidates = cachedPer((project: IdProject): NamedAsId[] =>
  projectFiles(project.program)
    .filter((file) => holdsSlots(project.program, file))
    .flatMap((file) => [...candidatesIn(file, project.naming).values()]),
);

const spelledOut = cachedPer(
  (project: IdProject): Set<string> =>
    new Set(allCandidates(project).map(({ hint }) => kindName(hint.words))),
);

/** Changes whenever an edit elsewhere may change what a bare `id`, or a brand, is taken for. */
export const vocabularyOf = cachedPer((project: IdProject): string =>
  JSON.stringify([
    project.naming,
    [...spelledOut(project)].sort(),
    aliasesNamedAsIds(project.program).map((alias) => alias.getText()),
  ]),
);

const byHint = cachedPer((project: IdProject) =>
  groupBy(allCandidates(project), (candidate) => kindName(settledHint(project, candidate).words)),
);

const byEnding = cachedPer((project: IdProject) => {
  const endings = new Map<string, NamedAsId[]>();
  for (const candidate of allCandidates(project)) {
    const { words } = settledHint(project, candidate);
    for (const at of words.keys()) append(endings, kindName(words.slice(at)), candidate);
  }
  return endings;
});

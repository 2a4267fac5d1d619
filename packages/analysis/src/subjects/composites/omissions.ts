import ts from "typescript";
import { append, cachedPer } from "../../base/index.ts";
import { commentsBetween, contains, walk } from "../../syntax/index.ts";
import { referencesTo, unseenUserOf } from "../../uses/index.ts";
import { SENTINEL_NAMES, wordsAndNumbersOf } from "../../words/index.ts";
import { familiesOf, type Family } from "./families.ts";
import { type Join, joinsIn } from "./joins.ts";
import { type Candidate, type Candidates, membersAround, moduleMembers } from "./members.ts";
import { shapeOf } from "./shape.ts";

/** A composite, and the members of one family that it leaves out. */
export interface Omission {
  readonly join: Join;
  readonly family: Family;
  readonly members: Candidates;
  readonly missing: readonly Candidate[];
}

export function omissionsIn(program: ts.Program, file: ts.SourceFile): Omission[] {
  const omissions = joinsIn(file).flatMap((join) => {
    const found = familiesOf(join).flatMap((family) => omissionOf(program, join, family) ?? []);
    return found.sort((a, b) => b.missing.length - a.missing.length).slice(0, 1);
  });
  // A function and a variable in it may join the same parts.
  return [
    ...new Map(
      omissions.toReversed().map((omission) => [omission.family.parts[0].token, omission]),
    ).values(),
  ];
}

function omissionOf(program: ts.Program, join: Join, family: Family): Omission | undefined {
  const checker = program.getTypeChecker();
  const members = membersAround(program, family);
  if (!members) return undefined;
  const parts = new Set(family.parts.map(({ name }) => name));
  const named = membersWith(members, family.stem).filter(
    ({ name }) => !parts.has(name) && family.admits(name) && !SENTINEL_NAMES.test(name),
  );
  if (named.length === 0) return undefined;

  const reached = namesReached(program, join, members);
  const shapes = new Set(
    family.parts.map(({ name }) => shapeOf(checker, members.get(name), family)),
  );
  const excused = wordsInComments(join);
  const missing = named.filter((member) => {
    const { name, declaration } = member;
    if (reached.has(name) || excused.has(name)) return false;
    if (!declaration) return family.isClaimed;
    if (contains(declaration, join.owner) || ts.getJSDocDeprecatedTag(declaration)) return false;
    // What is built from the parts, or from the composite, is a composite or a variant itself.
    if ([...mentionsIn(declaration)].some((other) => parts.has(other) || other === join.name.text))
      return false;
    const shape = shapeOf(checker, member, family);
    return (
      shape !== undefined &&
      shapes.has(shape) &&
      (family.isClaimed || isUnused(program, member, family))
    );
  });
  // With more left out than joined, the composite is a selection whatever its name.
  const isSelection =
    missing.length > parts.size && (family.bond === "registry" || !family.isClaimed);
  return missing.length === 0 || isSelection ? undefined : { join, family, members, missing };
}

/** The members that have the rarest of these words in their names. */
function membersWith(members: Candidates, words: readonly string[]): readonly Candidate[] {
  const lists = words.map((word) => membersByWord(members).get(word) ?? []);
  return lists.sort((a, b) => a.length - b.length)[0] ?? [...members.values()];
}

const membersByWord = cachedPer((members: Candidates): Map<string, Candidate[]> => {
  const index = new Map<string, Candidate[]>();
  for (const member of members.values()) {
    for (const word of new Set(wordsAndNumbersOf(member.name))) append(index, word, member);
  }
  return index;
});

/** The nodes that the members are declared in. */
const holdersOf = cachedPer((members: Candidates): Set<ts.Node> => {
  const holders = new Set<ts.Node>();
  for (const { declaration } of members.values()) {
    for (let node = declaration?.parent; node && !holders.has(node); node = node.parent)
      holders.add(node);
  }
  return holders;
});

/** The names that a declaration reads. A string counts where it can be a key. */
const mentionsIn = cachedPer((declaration: ts.Node): ReadonlySet<string> => {
  const names = new Set<string>();
  walk(declaration, (node) => {
    const { parent } = node;
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    if (ts.isMemberName(node)) {
      const isRead =
        ts.isPropertyAccessExpression(parent) || ts.isShorthandPropertyAssignment(parent);
      if (isRead || !("name" in parent) || parent.name !== node) names.add(node.text);
    } else if (
      ts.isStringLiteralLike(node) &&
      !ts.isPropertyAssignment(parent) &&
      !ts.isEnumMember(parent)
    )
      names.add(node.text);
    return true;
  });
  return names;
});

/** Every name that the composite reads, itself or through what it reads. */
function namesReached(program: ts.Program, { owner }: Join, members: Candidates): Set<string> {
  const own = moduleMembers(program, owner.getSourceFile());
  const names = new Set(mentionsIn(owner));
  for (const name of names) {
    for (const { declaration } of [members.get(name), own.get(name)].filter(
      (member) => member !== undefined,
    )) {
      // Naming a registry to pick from it does not reach all that it holds.
      if (!declaration || contains(declaration, owner) || holdersOf(members).has(declaration))
        continue;
      for (const inner of mentionsIn(declaration)) names.add(inner);
    }
  }
  return names;
}

/** A comment that names a part shows that the author has thought of it. */
function wordsInComments({ owner }: Join): Set<string> {
  const holder = ts.isVariableDeclaration(owner) ? owner.parent.parent : owner;
  const comments = commentsBetween(owner.getSourceFile(), holder.pos, holder.end);
  return new Set(
    comments.flatMap(({ text }) => [...text.split(/[^\w$]+/), ...text.split(/[^\w$-]+/)]),
  );
}

/** Whether nothing uses the member, other than to import it or to list it in a registry. */
function isUnused(
  program: ts.Program,
  { declaration }: Candidate,
  { parts: [{ holder, token }] }: Family,
): boolean {
  // A key can be chosen at run time, so nothing shows whether it is used.
  if (!declaration || (!holder && ts.isStringLiteralLike(token))) return false;
  if (unseenUserOf(program, declaration)) return false;
  return referencesTo(program, declaration).every(
    ({ parent }) =>
      ts.isImportOrExportSpecifier(parent) ||
      ts.isShorthandPropertyAssignment(parent) ||
      ts.isPropertyAssignment(parent),
  );
}

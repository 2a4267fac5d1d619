import { isProjectFile } from "@typerung/analysis/project";
import { type Gap, gapsAt } from "@typerung/analysis/subjects/optional-properties";
import ts from "typescript";
import { type Change, inFile } from "../../migration/change.ts";
import { readersOf } from "../../migration/library-guard.ts";
import type { Migration } from "../../migration/migration.ts";
import { placeOf } from "../../output/places.ts";
import { shown } from "../../output/wording.ts";
import type { Advice, Flag } from "../flag.ts";
import { keyOf, type MemberKey, membersIn, type OptionalMember, widen } from "./members.ts";
import { FLAG, Search } from "./search.ts";

export const exactOptionals: Flag = { name: FLAG, needsStrictNullChecks: true, migrate };

function migrate(migration: Migration): Advice {
  const { snapshot: base, codebase } = migration;
  const members = new Map<MemberKey, OptionalMember>();
  const readers = new Map<MemberKey, string>();
  for (const project of codebase.projects) {
    const context = migration.context(project);
    const own = membersIn(context.files);
    const tools = readersOf(
      codebase,
      context,
      own.map(([, member]) => member),
    );
    for (const [key, member] of own) {
      const tool = tools.get(member);
      if (tool === undefined) members.set(key, member);
      else readers.set(key, tool);
    }
  }
  const search = new Search(base, codebase.projects, members);
  const widened = search.run();
  widened.releasePrograms();
  base.expect(widened);

  const { widenings } = search;
  const changes = [...widenings.chosen()].flatMap((key): Change[] => {
    const group = [...widenings.chosen([key])].flatMap((each) => members.get(each) ?? []);
    return group.slice(0, 1).map((first) => ({
      summary: `\`| undefined\` on ${first.name.getText()} in ${shown(first.getSourceFile().fileName)}`,
      edits: group.flatMap((member) => inFile(member.getSourceFile(), widen(member))),
    }));
  });
  // The search has compiled these with the flag. What is left to check is each build as it is.
  migration.settle([
    {
      activity: "Widening optional properties",
      plan: ({ snapshot }) => (snapshot === base ? changes : []),
    },
  ]);

  return (program, node) => {
    const reasons = gapsAt(program.getTypeChecker(), node).map((gap) =>
      explain(program, gap, widenings.refused, readers),
    );
    return reasons.length > 0 ? [...new Set(reasons)].join(" ") : undefined;
  };
}

function explain(
  program: ts.Program,
  { target }: Gap,
  refused: ReadonlyMap<MemberKey, string>,
  readers: ReadonlyMap<MemberKey, string>,
): string {
  const opening = `\`${target.name}\` may be undefined`;
  const { declarations = [] } = target;
  const keys = declarations.flatMap((each) => keyOf(each) ?? []);
  const tool = keys.map((key) => readers.get(key)).find(Boolean);
  if (tool) return `${opening}, but ${tool} reads its type, which therefore stays as it is.`;
  const breaks = keys.map((key) => refused.get(key)).find(Boolean);
  if (breaks) return `${opening}, and allowing that would break ${breaks}.`;
  if (declarations.some((each) => !isProjectFile(program, each.getSourceFile()))) {
    return `${opening}, which the library's type does not allow.`;
  }
  const [declaration] = declarations;
  const isMarked = declaration && "questionToken" in declaration && declaration.questionToken;
  if (!declaration || (!isMarked && target.flags & ts.SymbolFlags.Optional)) {
    return `${opening}, but it is optional only through a derived type, such as Partial.`;
  }
  return `${opening}, which ${placeOf(declaration)} does not allow.`;
}

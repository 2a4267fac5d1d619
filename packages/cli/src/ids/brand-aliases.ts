import { type Brand, brandOf, projectAliases } from "@typerung/analysis/subjects/ids";
import { nearMiss } from "@typerung/analysis/words";
import { wordList } from "@typerung/plugin/rule/word-list";
import ts from "typescript";
import { CannotRun } from "../exit.ts";
import { type Change, type FileEdit, inFile } from "../migration/change.ts";
import type { PlanContext } from "../migration/planner.ts";
import { placeOf } from "../output/places.ts";

interface Declared {
  readonly alias: ts.TypeAliasDeclaration;
  readonly brand: Brand;
}

export function declaredBrands({ program, checker, canEdit }: PlanContext): Declared[] {
  return projectAliases(program).flatMap((alias) => {
    const brand =
      canEdit(alias.getSourceFile()) && brandOf(program, checker.getTypeFromTypeNode(alias.type));
    return brand ? { alias, brand } : [];
  });
}

/** Makes the mark of each of these aliases required. */
export function hardening(kind: string, declared: readonly Declared[]): Change {
  const edits = declared.flatMap(({ alias: { type } }): FileEdit[] => {
    const literals = ts.isIntersectionTypeNode(type) ? type.types.filter(ts.isTypeLiteralNode) : [];
    const marks = literals.flatMap(({ members }) =>
      members.flatMap(({ questionToken }) => questionToken ?? []),
    );
    return inFile(
      type.getSourceFile(),
      marks.map((mark) => ({ start: mark.getStart(), end: mark.end, text: "" })),
    );
  });
  if (edits.length > 0) return { summary: `hardening ${kind}`, edits };
  const places = declared.map(({ alias }) => placeOf(alias)).join(", ");
  throw new CannotRun(
    `${kind} at ${places} gets its optional mark from another type, which other brands may share. Give it a mark of its own first.`,
  );
}

/** The message for a kind that none of these aliases has. */
export function noSuchKind(given: string, kind: string, declared: readonly Declared[]): string {
  const kinds = [...new Set(declared.map(({ brand }) => brand.kind))].sort();
  const meant = kinds.find((other) => other === `${kind}Id`) ?? nearMiss(kind, kinds);
  const known =
    kinds.length > 0
      ? `The kinds are ${wordList(kinds, "and")}.`
      : "It has no brands yet: brand its IDs first, without --harden.";
  return `the project has no kind of ID named "${given}". ${meant ? `Did you mean ${meant}?` : known}`;
}

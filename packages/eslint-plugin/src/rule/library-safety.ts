import { toolThatReads, unseenReaderOf } from "@typerung/analysis/uses";
import type ts from "typescript";
import type { Edit } from "../edits/edit.ts";
import { type Finding, withoutEdits } from "./finding.ts";
import { outrunsCompiler } from "./new-syntax.ts";
import { usedByDependant } from "./place.ts";
import { retypedBy } from "./retyped.ts";
import { strandsSentCode } from "./sent-code.ts";
import { typesReadByTools } from "./settings.ts";
import type { Subject } from "./subject.ts";

/**
 * The findings, without what would break a library's work unseen by the compiler: a request to
 * change a type that a tool reads, and a fix or suggestion that does so or strands sent code.
 * Nor is syntax written that the project's own compiler is too old to parse.
 * A fix is held back if a tool in another package may read what it changes.
 */
export function safeForLibraries<Id extends string>(
  subject: Subject,
  findings: readonly Finding<Id>[],
): readonly Finding<Id>[] {
  const { program, file } = subject;
  const alsoRead = typesReadByTools(subject);
  const isRead = (node: ts.Node | undefined): boolean =>
    !!node && toolThatReads(program, node, alsoRead) !== undefined;
  const isSafe = (edits: readonly Edit[]): boolean =>
    !edits.some((edit) => isRead(retypedBy(file, edit))) &&
    !strandsSentCode(program, file, edits) &&
    !outrunsCompiler(file, edits);

  const actionable = findings.filter(({ retypes = [] }) => !retypes.some(isRead));
  if (subject.skipsFixes)
    return actionable.map((finding) => ({ ...withoutEdits(finding), suggestions: [] }));
  return actionable.map((finding) => {
    const { edits = [], suggestions = [] } = finding;
    const kept = suggestions.filter((suggestion) => isSafe(suggestion.edits));
    const offered = kept.length < suggestions.length ? { ...finding, suggestions: kept } : finding;
    if (!isSafe(edits)) return { ...offered, edits: undefined };
    const [reader] = edits
      .flatMap((edit) => retypedBy(file, edit) ?? [])
      .flatMap((node) => unseenReaderOf(program, node) ?? []);
    return reader ? { ...offered, heldBecause: usedByDependant(reader, file) } : offered;
  });
}

import type { Edit } from "../edits/edit.ts";
import type { Subject } from "./create-rule.ts";
import type { Finding } from "./finding.ts";
import { changesReadType } from "./read-types.ts";
import { strandsSentCode } from "./sent-code.ts";
import { typesReadByTools } from "./settings.ts";

/** Whether edits to a file would break what a library does with its code, unseen by the compiler. */
export function upsetsLibrary(
  subject: Pick<Subject, "file" | "program" | "settings" | "cwd">,
  edits: readonly Edit[],
): boolean {
  const { program, file } = subject;
  return (
    changesReadType(program, file, edits, typesReadByTools(subject)) ||
    strandsSentCode(program, file, edits)
  );
}

/** The findings, without the fixes and suggestions that would. */
export function safeForLibraries<Id extends string>(
  subject: Subject,
  findings: readonly Finding<Id>[],
): readonly Finding<Id>[] {
  return findings.map((finding) => {
    const { edits = [], suggestions = [] } = finding;
    const kept = suggestions.filter((suggestion) => !upsetsLibrary(subject, suggestion.edits));
    const offered = kept.length < suggestions.length ? { ...finding, suggestions: kept } : finding;
    return upsetsLibrary(subject, edits) ? { ...offered, edits: undefined } : offered;
  });
}

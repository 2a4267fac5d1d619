import ts from "typescript";
import { isSameText } from "./disk.ts";
import { unsavedTexts } from "./lint-history.ts";
import type { Parsed } from "./refresh.ts";
import { withTexts } from "./with-texts.ts";

/** A project that the linted file may end up in, other than the one that the parser holds. */
export interface Outcome {
  readonly program: ts.Program;
  /** One of the unsaved files in which they differ. */
  readonly unsaved: string;
}

/** The project if the other unsaved files are all saved, and if they are all dropped. */
export function otherOutcomes({ file, program }: Parsed): Outcome[] {
  const edited = [...unsavedTexts()].flatMap(([path, text]) => {
    const other = program.getSourceFile(path);
    return other && other !== file ? [[other, text] as const] : [];
  });
  const dropped = edited.map(([other]) => [other, ts.sys.readFile(other.fileName) ?? ""] as const);
  return [edited, dropped].flatMap((texts) => {
    const differing = new Map(texts.filter(([other, text]) => !isSameText(other.text, text)));
    const [first] = differing.keys();
    return first ? [{ program: withTexts(program, differing), unsaved: first.fileName }] : [];
  });
}

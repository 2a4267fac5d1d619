import ts from "typescript";
import { isSameText } from "./disk.ts";
import { unsavedTexts } from "./lint-history.ts";
import type { Parsed } from "./refresh.ts";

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

function withTexts(program: ts.Program, texts: ReadonlyMap<ts.SourceFile, string>): ts.Program {
  const options = program.getCompilerOptions();
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    getCurrentDirectory: (): string => program.getCurrentDirectory(),
    // The project service reads a referenced project from its source, not from its build.
    useSourceOfProjectReferenceRedirect: (): boolean => true,
    getSourceFile(path: string, language: ts.ScriptTarget | ts.CreateSourceFileOptions) {
      const known = program.getSourceFile(path);
      if (!known || isStandIn(known)) return disk.getSourceFile(path, language);
      const text = texts.get(known);
      return text === undefined ? known : ts.createSourceFile(path, text, language, true);
    },
  };
  return ts.createProgram({
    rootNames: program.getRootFileNames(),
    projectReferences: program.getProjectReferences() ?? [],
    options,
    host,
    oldProgram: program,
  });
}

/** The second copy of a package is a view of the first, which a host may not hand back. */
function isStandIn(file: ts.SourceFile): boolean {
  return !Object.hasOwn(file, "statements");
}

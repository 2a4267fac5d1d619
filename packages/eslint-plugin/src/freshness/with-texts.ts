import ts from "typescript";

/** A program like another, with new texts for some of its files, and perhaps other options. */
export function withTexts(
  program: ts.Program,
  texts: ReadonlyMap<ts.SourceFile, string>,
  options: ts.CompilerOptions = program.getCompilerOptions(),
): ts.Program {
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    getCurrentDirectory: (): string => program.getCurrentDirectory(),
    // The project service reads a referenced project from its source, not from its build.
    useSourceOfProjectReferenceRedirect: (): boolean => true,
    getSourceFile(path: string, language: ts.ScriptTarget | ts.CreateSourceFileOptions) {
      const known = program.getSourceFile(path);
      if (!known || isPlaceholder(known)) return disk.getSourceFile(path, language);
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
export function isPlaceholder(file: ts.SourceFile): boolean {
  return !Object.hasOwn(file, "statements");
}

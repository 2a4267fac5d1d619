import ts from "typescript";
import type { Parsed } from "../../freshness/refresh.ts";
import { isPlaceholder } from "../../freshness/with-texts.ts";
import { parse } from "./parse.ts";
import { Readings } from "./readings.ts";

/** One tsconfig's program. It holds the linted file as the linter has it, and all others as saved. */
export class Project {
  #config: ts.ParsedCommandLine;
  #readings = new Readings();
  #program: ts.Program | undefined;
  /** Whether the program's imports still lead where they did. */
  #isResolved = false;
  /** The files whose text in the program may differ from the disk. */
  readonly #stale = new Set<ts.SourceFile>();

  constructor(config: ts.ParsedCommandLine) {
    this.#config = config;
  }

  get config(): ts.ParsedCommandLine {
    return this.#config;
  }

  /** Takes in what has changed on disk. `config` is the tsconfig as it reads now. */
  refresh(config: ts.ParsedCommandLine): void {
    const isEdit = (path: string): boolean =>
      !path.endsWith(".json") && ts.sys.fileExists(path) && !!this.#program?.getSourceFile(path);
    const changes = this.#readings.takeChanges();
    if (changes.every(isEdit) && keyOf(config) === keyOf(this.#config)) {
      for (const path of changes) this.forget(path);
      return;
    }
    // Facts that outlive a program are kept with its options, so those have to be new too.
    this.#config = config;
    this.#readings = new Readings();
    this.#isResolved = false;
  }

  /** Has a file read from the disk again. */
  forget(path: string): void {
    const file = this.#program?.getSourceFile(path);
    if (file) this.#stale.add(file);
  }

  /** The file with this text, or `undefined` if the project neither lists nor imports it. */
  open(path: string, text: string): Parsed | undefined {
    const old = this.#isResolved ? this.#program : undefined;
    const linted = old?.getSourceFile(path);
    const texts = new Map<string, string>(old && !linted ? [] : [[path, text]]);
    for (const file of old ? this.#stale : []) {
      if (file !== linted) texts.set(file.fileName, this.#readings.readFile(file.fileName) ?? "");
    }
    const isCurrent = [...texts].every(([each, now]) => old?.getSourceFile(each)?.text === now);
    const program = old && isCurrent ? old : this.#compile(texts, old);
    this.#program = program;
    this.#isResolved = true;
    this.#stale.clear();
    this.forget(path);
    const file = program.getSourceFile(path);
    // An edit elsewhere has just brought the file in, from the disk.
    if (file && !texts.has(path)) return this.open(path, text);
    return file && { file, program };
  }

  #compile(texts: ReadonlyMap<string, string>, old: ts.Program | undefined): ts.Program {
    const { fileNames, options, projectReferences = [] } = this.#config;
    const { readFile, fileExists, directoryExists } = this.#readings;
    const disk = ts.createCompilerHost(options, true);
    const given = new Map(
      [...texts].map(([path, text]) => [disk.getCanonicalFileName(path), text]),
    );
    const host = {
      ...disk,
      readFile,
      fileExists,
      directoryExists,
      // As in an editor: a referenced project is read from its source, not its last build.
      useSourceOfProjectReferenceRedirect: (): boolean => true,
      getSourceFile(path: string, language: ts.ScriptTarget | ts.CreateSourceFileOptions) {
        const known = old?.getSourceFile(path);
        const kept = known && !isPlaceholder(known) ? known : undefined;
        const text = given.get(disk.getCanonicalFileName(path)) ?? kept?.text ?? readFile(path);
        if (text === undefined) return undefined;
        return text === kept?.text ? kept : parse(path, text, language, options);
      },
    };
    const program = ts.createProgram({
      rootNames: fileNames,
      options,
      projectReferences,
      host,
      ...(old && { oldProgram: old }),
    });
    // Binding happens with the first checker, and analysis relies on it.
    program.getTypeChecker();
    return program;
  }
}

function keyOf({ options, fileNames, projectReferences }: ts.ParsedCommandLine): string {
  return JSON.stringify([options, fileNames, projectReferences]);
}

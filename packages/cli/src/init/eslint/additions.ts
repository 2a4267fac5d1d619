import { dirname } from "node:path";
import { isWithin } from "../../paths.ts";
import { matchesAny } from "../globs.ts";
import { JAVASCRIPT_FILE, type Layout, TYPESCRIPT_FILE } from "../layout.ts";
import type { Coverage } from "./coverage.ts";
import { type FileScope, patternsFor, scopeOf } from "./file-scope.ts";
import type { Probe, Treatment } from "./probe.ts";

/** What an ESLint config gains. Paths are absolute. */
export interface Additions {
  /** Where the user's typed linting works, and only the rules are added. */
  readonly rulesOnly: FileScope | undefined;
  /** Where the parser and type information are added too. */
  readonly whole: FileScope | undefined;
  /** Files in no tsconfig that the parser's default project takes. */
  readonly defaultProject: readonly string[];
  /** Core rules to turn off in `whole`, since they take types for mistakes. */
  readonly misfits: readonly string[];
  /** Files that the user's typed linting fails on, to be ignored. */
  readonly unparsable: readonly string[];
  /** Hand-written files that get no rules, since they are in no tsconfig. */
  readonly leftOut: readonly string[];
}

interface Situation {
  readonly layout: Layout;
  readonly folder: string;
  readonly coverage: Coverage;
  /** What the config does now, if there is one that loads. */
  readonly probe?: Probe | undefined;
  /** The parser keeps the first default project it sees, so only a lone config can have one. */
  readonly isOnlyConfig: boolean;
}

/** The parser refuses more files than this in its default project. */
const DEFAULT_PROJECT_LIMIT = 8;

export function additionsFor({
  layout,
  folder,
  coverage,
  probe,
  isOnlyConfig,
}: Situation): Additions {
  const treatmentOf = (file: string): Treatment => probe?.treatments[file] ?? "untyped";
  const linted = lintableFiles(layout, folder).filter((file) => treatmentOf(file) !== "ignored");
  const failing = linted.filter((file) => treatmentOf(file) === "unparsable");
  const working = linted.filter((file) => treatmentOf(file) !== "unparsable");
  const sources = working.filter((file) => TYPESCRIPT_FILE.test(file));
  const scope = (isWanted: (file: string) => boolean): FileScope =>
    scopeOf({
      layout,
      folder,
      projects: coverage.projects,
      wanted: sources.filter(isWanted),
      unwanted: sources.filter((file) => !isWanted(file)),
    });

  const isTyped = (file: string): boolean => treatmentOf(file) === "typed";
  const needsTypes = (file: string): boolean =>
    treatmentOf(file) === "untyped" && coverage.covered.has(file);
  const rulesOnly = sources.some(isTyped) ? scope(isTyped) : undefined;
  const whole = !rulesOnly || sources.some(needsTypes) ? scope(needsTypes) : undefined;

  const untyped = new Set(sources.filter((file) => treatmentOf(file) === "untyped"));
  const strays = coverage.strays.filter((file) => untyped.has(file));
  const mayDefault = whole && isOnlyConfig && failing.length === 0 && !linted.some(isTyped);
  const free = mayDefault ? strays.filter((file) => !matchesAny(whole.ignores, file)) : [];
  const beside = free.filter((file) => layout.packages.includes(dirname(file)));
  const defaultProject = [free, beside].find(({ length }) => length <= DEFAULT_PROJECT_LIMIT) ?? [];
  return {
    rulesOnly,
    whole: whole && { ...whole, files: [...whole.files, ...defaultProject] },
    defaultProject,
    misfits: probe?.misfits ?? [],
    unparsable: patternsFor(failing, working, folder),
    leftOut: strays.filter((file) => !defaultProject.includes(file)),
  };
}

export function lintableFiles({ files }: Layout, folder: string): string[] {
  return files.filter(
    (file) => (TYPESCRIPT_FILE.test(file) || JAVASCRIPT_FILE.test(file)) && isWithin(folder, file),
  );
}

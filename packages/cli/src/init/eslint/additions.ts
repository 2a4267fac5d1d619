import { dirname } from "node:path";
import { isWithin } from "../../paths.ts";
import { matchesAny } from "../globs.ts";
import {
  EXTENSIONS,
  isBuildOutput,
  JAVASCRIPT_FILE,
  type Layout,
  toolFolderOf,
  TYPESCRIPT_FILE,
} from "../layout.ts";
import type { Plan } from "../plan.ts";
import type { Coverage } from "./coverage.ts";
import { extensionOf, type FileScope, patternsFor, scopeOf } from "./file-scope.ts";
import type { Probe, Treatment } from "./probe.ts";

/** What an ESLint config gains. Paths are absolute. */
export interface Additions {
  /** Where the user's typed linting works, and only the rules are added. */
  readonly rulesOnly: FileScope | undefined;
  /** Where the user's parser stays, and type information is added. */
  readonly ownParser: FileScope | undefined;
  /** Where the parser and type information are added too. */
  readonly whole: FileScope | undefined;
  /** Files in no tsconfig that the parser's default project takes. */
  readonly defaultProject: readonly string[];
  /** The user's rules to turn off in `whole`, whose files have not met them and would fail. */
  readonly misfits: readonly string[];
  /** Whether files that are new to this config have comments for an earlier one. */
  readonly hasOldComments: boolean;
  /** Files that the user's typed linting fails on, to be ignored. */
  readonly unparsable: readonly string[];
  /** Hand-written files that get no rules, since they are in no tsconfig. */
  readonly leftOut: readonly string[];
}

interface Situation {
  readonly plan: Plan;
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

/** A comment that is addressed to ESLint. */
const ESLINT_COMMENT = /\/[/*]\s*eslint(?:-disable|-enable|-env|\s+[\w@"'/-]+\s*:)/;

export function additionsFor(situation: Situation): Additions {
  const { plan, layout, folder, coverage, probe, isOnlyConfig } = situation;
  const treatmentOf = (file: string): Treatment => probe?.treatments[file] ?? "untyped";
  const linted = lintableFiles(layout, folder).filter((file) => treatmentOf(file) !== "ignored");
  const failing = linted.filter((file) => treatmentOf(file) === "unparsable");
  const working = linted.filter((file) => treatmentOf(file) !== "unparsable");
  const sources = working.filter((file) => TYPESCRIPT_FILE.test(file));
  const having = (treatment: Treatment): string[] =>
    sources.filter(
      (file) =>
        treatmentOf(file) === treatment &&
        (treatment === "typed" ? !isBuildOutput(layout, file) : coverage.covered.has(file)),
    );
  const scope = (wanted: readonly string[], usual: readonly string[] = []): FileScope => {
    const [taken, used] = [new Set(wanted), new Set([...usual, ...wanted.map(extensionOf)])];
    const unwanted = sources.filter((file) => !taken.has(file));
    const extensions = EXTENSIONS.filter((each) => used.has(each));
    return scopeOf({ layout, folder, projects: coverage.projects, wanted, unwanted, extensions });
  };

  const [rulesOnly, ownParser] = (["typed", "parsed"] as const).map((treatment) => {
    const wanted = having(treatment);
    return wanted.length > 0 ? scope(wanted, probe?.extensions[treatment]) : undefined;
  });
  const rest = having("untyped");
  // Our parser takes only the extensions that the config's own leaves, unless the two share one.
  const spare = EXTENSIONS.filter(
    (each) => !rulesOnly?.extensions.includes(each) && !ownParser?.extensions.includes(each),
  );
  const isApart = rest.every((file) => spare.includes(extensionOf(file)));
  const whole =
    rest.length > 0 || !(rulesOnly ?? ownParser)
      ? scope(rest, isApart ? spare : EXTENSIONS)
      : undefined;

  const lacksTypes = (file: string): boolean => ["untyped", "parsed"].includes(treatmentOf(file));
  const strays = coverage.strays.filter((file) => isWithin(folder, file) && lacksTypes(file));
  const host = whole && ownParser ? undefined : (whole ?? ownParser);
  const isTyped = linted.some((file) => treatmentOf(file) === "typed");
  const mayDefault = host && isOnlyConfig && failing.length === 0 && !isTyped;
  const fits = (file: string): boolean => treatmentOf(file) === (whole ? "untyped" : "parsed");
  const free = mayDefault
    ? strays.filter((file) => !matchesAny(host.ignores, file) && fits(file))
    : [];
  const beside = free.filter((file) => layout.packages.includes(dirname(file)));
  const defaultProject = [free, beside].find(({ length }) => length <= DEFAULT_PROJECT_LIMIT) ?? [];
  const widened = (each: FileScope | undefined): FileScope | undefined =>
    each && { ...each, files: [...each.files, ...defaultProject] };

  const gained = new Set([...rest, ...defaultProject]);
  // A new config brings ESLint to the JavaScript too.
  const newcomers =
    probe?.newcomers.filter((file) => gained.has(file)) ??
    linted.filter((file) => !isBuildOutput(layout, file) && !toolFolderOf(layout, file));
  return {
    rulesOnly,
    ownParser: widened(ownParser),
    whole: widened(whole),
    defaultProject,
    misfits: probe?.misfits ?? [],
    hasOldComments: newcomers.some((file) => ESLINT_COMMENT.test(plan.textOf(file) ?? "")),
    unparsable: patternsFor(failing, working, folder),
    leftOut: strays.filter((file) => !defaultProject.includes(file)),
  };
}

export function lintableFiles({ files }: Layout, folder: string): string[] {
  return files.filter(
    (file) => (TYPESCRIPT_FILE.test(file) || JAVASCRIPT_FILE.test(file)) && isWithin(folder, file),
  );
}

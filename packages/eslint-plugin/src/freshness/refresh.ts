import { stampOf } from "@typerung/analysis/base";
import { chosenParser } from "@typerung/toolchain/typescript-eslint";
import type { ParserServices, TSESLint, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";
import { configPathOf, type DiskChange, diskChanges } from "./disk-changes.ts";

export type LintContext = Pick<
  TSESLint.RuleContext<string, unknown[]>,
  "filename" | "languageOptions" | "sourceCode"
>;

/** The linted file, in a program. */
export interface Parsed {
  readonly file: ts.SourceFile;
  readonly program: ts.Program;
}

export interface Refreshed extends Parsed {
  /** A changed file that the parser could not be made to read. */
  readonly outdated?: string | undefined;
}

interface Parser {
  parseForESLint?(text: string, options: object): { ast: TSESTree.Node; services?: ParserServices };
  clearCaches?(): void;
}

/** Each file costs a new program, and past this many it is quicker to load the project again. */
const MOST_EDITS = 20;

/** The changes that the last reload did not take in. Another would only cost the same time. */
let beyondReload: string | undefined;

/**
 * Brings the parser's program up to date with the disk. typescript-eslint watches no files, so in
 * an editor it learns of a file's new text only when that file is linted.
 */
export function refresh(context: LintContext, parsed: Parsed): Refreshed {
  let latest = parsed;
  let changes = diskChanges(parsed.program);
  const parseAgain = (): void => {
    latest = parse(context, context.filename, parsed.file.text) ?? latest;
    changes = diskChanges(latest.program);
  };
  if (changes.length === 0) return parsed;

  if (changes.length <= MOST_EDITS && changes.every(isOwnEdit)) {
    for (const { path } of changes) parse(context, path, ts.sys.readFile(path) ?? "");
    parseAgain();
  }
  if (changes.length > 0 && keyOf(changes) !== beyondReload) {
    // The `typescript-eslint` package exports its parser without this function.
    const parser = context.languageOptions.parser as Parser;
    if (parser.clearCaches) parser.clearCaches();
    else chosenParser().clearCaches();
    parseAgain();
    beyondReload = keyOf(changes);
  }
  return { ...latest, outdated: changes[0]?.path };
}

function isOwnEdit({ path, isEdit }: DiskChange): boolean {
  return isEdit && /\.[cm]?[jt]sx?$/i.test(path) && !path.includes("/node_modules/");
}

function keyOf(changes: readonly DiskChange[]): string {
  return JSON.stringify(changes.map(({ path }) => [path, stampOf(path)]));
}

function parse({ languageOptions }: LintContext, path: string, text: string): Parsed | undefined {
  const options = { ...languageOptions.parserOptions, filePath: path };
  try {
    const result = (languageOptions.parser as Parser).parseForESLint?.(text, options);
    const program = result?.services?.program;
    if (!program || configPathOf(program) === undefined) return undefined;
    const file = result.services?.esTreeNodeToTSNodeMap.get(result.ast) as ts.SourceFile;
    return { file, program };
  } catch {
    // The parser takes in a file's text before it rejects its syntax.
    return undefined;
  }
}

import ts from "typescript";
import { configPathOf, diskChanges, readConfig } from "./disk-changes.ts";
import { isSameText } from "./disk.ts";
import type { LintContext, Parsed } from "./refresh.ts";
import { withTexts } from "./with-texts.ts";

/** The latest program of each tsconfig that `parserOptions.project` names, the newest last. */
const latest = new Map<string, ts.Program>();

/**
 * The linted text in its whole project, or `undefined` if that cannot be had.
 *
 * With `parserOptions.project` in a single run, the parser compiles the project once, from the
 * disk. A file's first parse gets that program whatever the text, and each later one gets a program
 * of that file alone, with no imports, no standard library and none of the project's options.
 */
export function inWholeProgram(context: LintContext, parsed: Parsed): Parsed | undefined {
  const { filename, languageOptions, sourceCode } = context;
  if (!languageOptions.parserOptions?.project) return parsed;
  const isAlone = configPathOf(parsed.program) === undefined;
  // A component's parser gives the compiler a text of its own making.
  if (!/\.[cm]?tsx?$/i.test(filename)) return isAlone ? undefined : parsed;
  const isCurrent = !isAlone && isSameText(parsed.file.text, sourceCode.text);
  const base = isAlone
    ? [...latest.values()].findLast((program) => program.getSourceFile(filename))
    : parsed.program;
  const whole = isCurrent ? parsed : base && withText(base, filename, sourceCode.text);
  const configPath = whole && configPathOf(whole.program);
  if (whole && configPath !== undefined) {
    latest.delete(configPath);
    latest.set(configPath, whole.program);
  }
  return whole;
}

function withText(base: ts.Program, path: string, text: string): Parsed | undefined {
  const saved = diskChanges(base)
    .filter(({ isEdit }) => isEdit)
    .map((change) => [change.path, ts.sys.readFile(change.path) ?? ""] as const);
  const texts = [...saved, [path, text] as const].flatMap(([each, content]) => {
    const old = base.getSourceFile(each);
    return old ? [[old, content] as const] : [];
  });
  const program = withTexts(base, new Map(texts));
  const file = program.getSourceFile(path);
  return file && { file, program };
}

/** Whether no tsconfig has the file, so that the project service compiles it with its imports alone. */
export function isInDefaultProject(context: LintContext, { file, program }: Parsed): boolean {
  const service = context.languageOptions.parserOptions?.projectService;
  if (typeof service !== "object" || !service.allowDefaultProject?.length) return false;
  // That project borrows the options of a tsconfig, which does not list the file.
  const configPath = configPathOf(program);
  if (configPath === undefined) return true;
  return (
    program.getRootFileNames().includes(file.fileName) &&
    !readConfig(configPath)?.fileNames.includes(file.fileName)
  );
}

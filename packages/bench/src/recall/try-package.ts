import { writeFileSync } from "node:fs";
import { editedProgram } from "../corpus/edited-program.ts";
import { freshCopy } from "../corpus/install.ts";
import type { CorpusPackage } from "../corpus/packages.ts";
import { drawMistakes } from "./draw.ts";
import { fixedCopy } from "./fixed-copy.ts";
import type { Kind, Mistake } from "./mistakes.ts";
import { relocate } from "./relocate.ts";
import { lintReports, type Report, type Tool } from "./reports.ts";
import { type Catches, catchesIn, placeOf } from "./trial.ts";

export interface Outcome {
  readonly kind: Kind;
  readonly caughtBy: ReadonlySet<Tool>;
}

export interface Plan {
  readonly seed: string;
  readonly kinds: readonly Kind[];
  /** Whether the mistakes are also made in a copy that `typerung fix` has run on. */
  readonly withFix: boolean;
}

/** Makes a draw of mistakes in a package. Each one and its reports are listed beside the copy. */
export function tryPackage(item: CorpusPackage, { seed, kinds, withFix }: Plan): Outcome[] {
  const folder = freshCopy(item, "recall").replaceAll("\\", "/");
  const program = editedProgram(folder, new Map());
  const mistakes = drawMistakes(program, folder, seed, kinds);
  const catches = catchesIn({ program, folder }, mistakes, lintReports);

  const { twins, fixedCatches } = withFix
    ? tryFixedCopy(item, folder, mistakes)
    : { twins: new Map(mistakes.map((mistake) => [mistake, mistake])), fixedCatches: [] };
  const reports = [...catches, ...fixedCatches];

  const rows = mistakes.map((mistake) => {
    const twin = twins.get(mistake);
    const own = reports.filter(({ cause }) => cause && (cause === mistake || cause === twin));
    const heading = describeMistake(mistake, folder) + (twin ? "" : " (not in the fixed copy)");
    const caughtBy = new Set(own.map(({ tool }) => tool));
    return { kind: mistake.kind, caughtBy, lines: [heading, ...own.map(describeReport)] };
  });
  const strays = reports.filter(({ cause }) => !cause).map(describeReport);
  const listing = [...rows.flatMap(({ lines }) => lines), "no known cause", ...strays];
  writeFileSync(`${folder}.${seed}.txt`, `${listing.join("\n")}\n`);
  console.log(
    `${item.folder}: ${mistakes.length} mistakes, ${mistakes.length - twins.size} not found in the fixed copy, ${strays.length} new reports with no known cause; see ${folder}.${seed}.txt`,
  );
  return rows;
}

function tryFixedCopy(
  item: CorpusPackage,
  folder: string,
  mistakes: readonly Mistake[],
): { twins: Map<Mistake, Mistake>; fixedCatches: Catches } {
  const fixedFolder = fixedCopy(item);
  const fixed = editedProgram(fixedFolder, new Map());
  const twins = new Map(
    mistakes.flatMap((mistake) => {
      const file = fixed.getSourceFile(`${fixedFolder}/${placeOf(mistake.node, folder).file}`);
      const twin = file && relocate(mistake, file);
      return twin ? [[mistake, twin] as const] : [];
    }),
  );
  const fixedCatches = catchesIn({ program: fixed, folder: fixedFolder }, [...twins.values()]).map(
    (report): Catches[number] => ({ ...report, tool: "tsc after fix" }),
  );
  return { twins, fixedCatches };
}

function describeMistake(mistake: Mistake, folder: string): string {
  const { file, line } = placeOf(mistake.node, folder);
  const code = mistake.node.getSourceFile().text.split("\n")[line - 1]?.trim().slice(0, 120);
  const word = "misspelt" in mistake ? ` ${mistake.misspelt}` : "";
  return `${mistake.kind}${word} at ${file}:${line}  ${code}`;
}

function describeReport({ tool, file, line, rule, message }: Report): string {
  return `  ${tool}: ${rule} at ${file}:${line}  ${message.split("\n")[0]?.slice(0, 160)}`;
}

import { sourceFileOf } from "@typerung/contract/memory-project";
import { printTable } from "../table.ts";
import { compile, ruleJobs } from "./run-rules.ts";
import { SHAPES } from "./shapes.ts";

const GROWTH = 4;
/** Times below this many milliseconds are mostly noise, and are left out. */
const NOTICEABLE = 100;

function milliseconds(job: () => unknown): number {
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The compiler checks the file first, so that the types it works out count as its own cost. */
function costsOf(text: string): Map<string, number> {
  const program = compile(text);
  const checking = milliseconds(() =>
    program.getSemanticDiagnostics(sourceFileOf(program, "case.ts")),
  );
  const rules = ruleJobs(program).map(([rule, job]): [string, number] => [rule, milliseconds(job)]);
  return new Map([["(the compiler)", checking], ...rules]);
}

const [filter = ""] = process.argv.slice(2);
const rows = SHAPES.filter(({ name }) => name.includes(filter)).flatMap(({ name, size, text }) => {
  costsOf(text(size / 10));
  const [small, large] = [costsOf(text(size / GROWTH)), costsOf(text(size))];
  const slowest = Math.max(...[...large.values()].slice(1));
  return [...large]
    .filter(([, cost], index) => index === 0 || cost >= Math.min(NOTICEABLE, slowest))
    .map(([part, cost]) => ({
      Input: `${size} ${name}`,
      Part: part,
      "CPU ms at a quarter": (small.get(part) ?? 0).toFixed(0),
      "CPU ms": cost.toFixed(0),
      Growth: (cost / (small.get(part) ?? 0)).toFixed(1),
    }));
});
printTable(rows);
console.log(`Linear work grows by ${GROWTH}, and quadratic work by ${GROWTH ** 2}.`);

import { styleText } from "node:util";
import type { Run, Sandbox } from "@typerung/contract/sandbox";
import { structuredPatch } from "diff";
import { copyOfExample } from "./example-project.ts";
import { type Mistake, withMistake } from "./mistakes.ts";

const MISTAKES: readonly (Mistake & { name: string })[] = [
  { name: "A typo", file: "src/shipping.ts", from: 'speed: "express"', to: 'speed: "exprses"' },
  {
    name: "An ID swap",
    file: "src/orders.ts",
    from: "findOrder(customerId, orderId)",
    to: "findOrder(orderId, customerId)",
  },
  {
    name: "A forgotten case",
    file: "src/orders.ts",
    from: '| "shipped"',
    to: '| "shipped" | "refunded"',
  },
];

const original = copyOfExample("shop");
const fixed = copyOfExample("shop");
try {
  heading("1. eslint src");
  console.log(fixed.eslint("src").output.replaceAll(`${fixed.root}/`, "").trim());

  heading("2. eslint src --fix");
  const fixing = fixed.eslint("src", "--fix");
  printDiff();
  claim(fixing.status === 0, "No finding is left.", fixing);

  heading("3. tsc && node dist/main.js");
  const [before, after] = [buildAndRun(original), buildAndRun(fixed)];
  console.log(after.output);
  claim(
    after.status === 0 && after.output === before.output,
    "It prints what it did before.",
    before,
  );

  heading("4. Three mistakes");
  for (const mistake of MISTAKES) {
    console.log(`${styleText("bold", mistake.name)} in ${mistake.file}: ${mistake.to}`);
    const missed = withMistake(original, mistake, () => original.tsc("--noEmit"));
    claim(missed.status === 0, "Before the fix, tsc accepts it.", missed);
    const caught = withMistake(fixed, mistake, () => fixed.tsc("--noEmit"));
    claim(caught.status !== 0, "After the fix, tsc rejects it:", caught);
    console.log(
      `${caught.output
        .match(/^\S.*/gm)
        ?.map((line) => `    ${line}\n`)
        .join("")}`,
    );
  }
} finally {
  original.remove();
  fixed.remove();
}

function heading(text: string): void {
  console.log(`\n${styleText("cyan", text)}\n`);
}

/** The demo says only what it saw. */
function claim(holds: boolean, text: string, evidence: Run): void {
  if (!holds) throw new Error(`Not so: "${text}"\n${evidence.output}`);
  console.log(`${styleText("green", "✓")} ${text}`);
}

function buildAndRun(box: Sandbox): Run {
  const build = box.tsc();
  return build.status === 0 ? box.run(process.execPath, ["dist/main.js"]) : build;
}

function printDiff(): void {
  for (const [name, text] of Object.entries(fixed.files())) {
    const { hunks } = structuredPatch(name, name, original.read(name), text, "", "", {
      context: 2,
    });
    if (hunks.length > 0) console.log(styleText("bold", name));
    for (const { lines } of hunks) console.log(`${lines.map(colourDiffLine).join("\n")}\n`);
  }
}

function colourDiffLine(line: string): string {
  if (line.startsWith("+")) return styleText("green", line);
  return line.startsWith("-") ? styleText("red", line) : line;
}

import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { freshCopy } from "../corpus/install.ts";
import type { CorpusPackage } from "../corpus/packages.ts";
import { tsconfigOf } from "../corpus/tsconfig-of.ts";
import { type Cost, measure, type Measured, measureTsc, measureTyperung } from "../measure.ts";
import { type Contender, writeConfig } from "./contenders.ts";
import { editedTexts, type EditKind } from "./edited-texts.ts";
import { editorCost } from "./editor-cost.ts";

const ESLINT = join(
  dirname(createRequire(import.meta.url).resolve("eslint/package.json")),
  "bin/eslint.js",
);

/** A package, and one copy of it for the works that leave its source as it is. */
export interface Subject {
  readonly item: CorpusPackage;
  readonly folder: string;
  readonly round: number;
}

type Measurer = (subject: Subject) => Cost;

/** Everything that is timed, in the order in which a round runs it. */
export const WORKS = {
  floor: lint("floor"),
  recommended: lint("recommended"),
  recommendedTypeChecked: lint("recommendedTypeChecked"),
  both: lint("both"),
  "floor, body": edit("floor", "body"),
  "recommended, body": edit("recommended", "body"),
  "floor, signature": edit("floor", "signature"),
  "recommended, signature": edit("recommended", "signature"),
  "eslint --fix": onOwnCopy(lint("recommended", "--fix")),
  tsc: ({ folder }) => measureTsc(folder),
  report: typerung("report"),
  init: onOwnCopy(init),
  "cold check": coldCheck,
  "warm check": warmCheck,
  fix: onOwnCopy(typerung("fix")),
} as const satisfies Record<string, Measurer>;

export type Work = keyof typeof WORKS;

function lint(contender: Contender, ...flags: string[]): Measurer {
  return ({ item, folder }) => {
    const ignores = (item.exclude ?? []).flatMap((pattern) => ["--ignore-pattern", pattern]);
    const config = ["--config", writeConfig(folder, contender), "--no-inline-config"];
    const run = finished(measure(ESLINT, [...config, ...ignores, ...flags, "src/**/*.ts"], folder));
    if (run.stdout.includes("Parsing error")) throw new Error(run.stdout.slice(0, 2000));
    return run;
  };
}

function edit(contender: Contender, kind: EditKind): Measurer {
  return ({ folder }) => editorCost(folder, contender, kind);
}

function typerung(...args: string[]): Measurer {
  return ({ folder }) => finished(measureTyperung(args, folder));
}

function onOwnCopy(work: Measurer): Measurer {
  return (subject) => work({ ...subject, folder: freshCopy(subject.item, "speed-changed") });
}

/** `init` stops short of the baseline unless Typerung is installed. */
function init({ folder }: Subject): Cost {
  const link = join(dirname(folder), "node_modules/typerung");
  mkdirSync(dirname(link), { recursive: true });
  if (!existsSync(link))
    symlinkSync(fileURLToPath(new URL("../../../../", import.meta.url)), link, "junction");
  forgetCache(folder);
  const run = measureTyperung(["init"], folder);
  if (run.status !== 0) throw new Error(run.output);
  return run;
}

function coldCheck(subject: Subject): Cost {
  const { folder } = subject;
  if (!existsSync(join(folder, "typerung-baseline.json"))) typerung("check", "--update")(subject);
  forgetCache(folder);
  return typerung("check")(subject);
}

/** Each round edits another file. */
function warmCheck(subject: Subject): Cost {
  const all = tsconfigOf(subject.folder).fileNames.toSorted();
  const withBodies = all.filter((path) => /^\s+[\w.]+\(.*\);?$/m.test(readFileSync(path, "utf8")));
  const path =
    withBodies[Math.floor(withBodies.length * (((subject.round + 1) * 0.618) % 1))] ?? "";
  const text = readFileSync(path, "utf8");
  writeFileSync(path, editedTexts(text, "body", 2)[0] ?? text);
  const cost = typerung("check")(subject);
  writeFileSync(path, text);
  return cost;
}

function forgetCache(folder: string): void {
  rmSync(join(folder, "node_modules/.cache/typerung"), { recursive: true, force: true });
}

/** Exit code 1 only says that there are problems. */
function finished(run: Measured): Measured {
  if (run.status !== 0 && run.status !== 1) throw new Error(run.output);
  return run;
}

import { nodeAround } from "@typerung/analysis/syntax";
import { isOptionTooNew } from "@typerung/toolchain/old-compiler";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import ts from "typescript";
import { shown } from "../output/wording.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import { errorsFromFlag, withFlag } from "./flag-errors.ts";
import { type Advice, type Decision, type Flag, isOn } from "./flag.ts";

/** `import` and `export` in a CommonJS file. Every such line has one, and all have one cause. */
const COMMONJS_ERRORS = new Set([1286, 1287, 1295]);

const COMMONJS_ADVICE =
  'This file is CommonJS, where the flag forbids `import` and `export`. Set "type": "module" in package.json, or write `import x = require()` and `export =`.';

/** Types in the compiler's messages can fill a screen. */
const LONGEST_MESSAGE = 200;

/** Why the project's other options rule the flag out, if they do. */
export function unmetPrerequisite({ config }: Project, flag: Flag): string | undefined {
  if (isOptionTooNew(flag.name)) return `this project's TypeScript is too old for ${flag.name}.`;
  const hasNullChecks = isStrictCompilerOptionEnabled(config.options, "strictNullChecks");
  if (flag.needsStrictNullChecks && !hasNullChecks) {
    return `${flag.name} needs strictNullChecks, which is off. Turn that on first.`;
  }
  const { module } = config.options;
  const format = module === undefined ? "" : ts.ModuleKind[module];
  if (flag.name === "verbatimModuleSyntax" && ["AMD", "System", "UMD"].includes(format)) {
    return `${flag.name} cannot be used with "module": "${format}".`;
  }
  return undefined;
}

/** All that stands between a project and the flag. */
export function decisionsIn(
  snapshot: Snapshot,
  project: Project,
  flag: Flag,
  advice: Advice | undefined,
): Decision[] {
  const unmet = unmetPrerequisite(project, flag);
  if (unmet) return [{ place: shown(project.configPath), message: unmet }];

  const errors = errorsFromFlag(snapshot, project, flag.name);
  const program = (): ts.Program => snapshot.program(withFlag(project, flag.name));
  const commonJsFiles = new Set<string>();
  const decisions = errors.flatMap((error): Decision[] => {
    const { path, place, code } = error;
    if (COMMONJS_ERRORS.has(code)) {
      const isFirst = commonJsFiles.size < commonJsFiles.add(path).size;
      return isFirst ? [{ place, message: COMMONJS_ADVICE }] : [];
    }
    const file = advice && program().getSourceFile(path);
    const reason = file && advice(program(), nodeAround(file, error), project);
    return [{ place, message: `TS${code} ${reason ?? headline(error)}` }];
  });
  const hazards = isOn(project, flag.name) ? [] : (flag.hazards?.(program()) ?? []);
  const places = new Set(errors.map(({ place }) => place));
  return [...decisions, ...hazards.filter(({ place }) => !places.has(place))];
}

function headline({ message }: CompilerError): string {
  const [line = ""] = message.split("\n", 1);
  return line.length > LONGEST_MESSAGE ? `${line.slice(0, LONGEST_MESSAGE)}…` : line;
}

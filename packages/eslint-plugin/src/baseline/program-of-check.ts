import { cachedWithin } from "@typerung/analysis/base";
import type ts from "typescript";
import { withTexts } from "../freshness/with-texts.ts";
import { optionsFor } from "./check-options.ts";
import { STRICT_PARTS } from "./level-zero.ts";

/** A program as `typerung check` compiles it, with level 0 and a baseline's `flags`. They share their files. */
export function programOfCheck(program: ts.Program, flags: readonly string[]): ts.Program {
  return programWith(program, optionsOfCheck(program.getCompilerOptions(), flags.join()));
}

const programWith = cachedWithin((program: ts.Program, options: ts.CompilerOptions): ts.Program =>
  options === program.getCompilerOptions() ? program : withTexts(program, new Map(), options),
);

/** One object for all programs of a project, since facts that outlive an edit are kept with it. */
const optionsOfCheck = cachedWithin(
  (own: ts.CompilerOptions, flags: string): ts.CompilerOptions => {
    const wanted = optionsFor(flags.split(",").filter(Boolean));
    const isOn = (name: string): boolean =>
      (own[name] ?? (STRICT_PARTS.includes(name) && own.strict)) === true;
    if (Object.keys(wanted).every(isOn)) return own;
    // The parsed tsconfig is a hidden property, which a spread would drop.
    return Object.assign(
      Object.defineProperties({}, Object.getOwnPropertyDescriptors(own)),
      wanted,
    );
  },
);

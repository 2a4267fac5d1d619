import { fitsRules } from "@typerung/toolchain/compiler";
import { makerOf } from "@typerung/toolchain/maker";
import ts from "typescript";
import type { Message } from "../../rule/finding.ts";

type UnfitTool = "oldTypeScript" | "otherTypeScript" | "oldEslint";

export const oldToolMessages: Readonly<Record<UnfitTool, string>> = {
  oldTypeScript:
    "In ESLint, Typerung's rules need TypeScript 5.5 or later, and this is {{theirs}}. `typerung check` runs them on a compiler of its own.",
  otherTypeScript:
    "This file's parser runs on TypeScript {{theirs}}, but the one that Typerung finds is {{ours}}. Install Typerung in the package that has the parser, or give both one version.",
  oldEslint:
    "Typerung's rules need ESLint 9.22 or later. `typerung check` runs them without ESLint.",
};

/** The peer range admits any version, so that installing us never changes the project's. */
export function isOldEslint(sourceCode: object): boolean {
  return !("getDisableDirectives" in sourceCode);
}

/** Why the rules cannot read a file that the parser made, if they cannot. */
export function compilerFault(file: ts.SourceFile): Message<UnfitTool> | undefined {
  const maker = makerOf(file);
  if (!maker || maker.versionMajorMinor === ts.versionMajorMinor) return undefined;
  return {
    messageId: fitsRules(maker) ? "otherTypeScript" : "oldTypeScript",
    data: { theirs: maker.version, ours: ts.version },
  };
}

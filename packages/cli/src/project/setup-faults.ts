import { projectCompiler } from "@typerung/toolchain/compiler";
import { installedAt, isAtLeast } from "@typerung/toolchain/installed";
import ts from "typescript";
import { shown } from "../output/wording.ts";
import type { Project } from "./tsconfig.ts";

/** Version 6 asks for `rootDir`, which earlier ones work out from the files. */
const NEEDS_ROOT_DIR = 5011;

/** What the compiler says of a whole project, such as that a `types` package is missing. */
export function setupFaults({ configPath, folder }: Project, program: ts.Program): string[] {
  const theirs = installedAt(folder, "typescript") ?? projectCompiler();
  const infersRootDir = !theirs || !isAtLeast(theirs, "6");
  const faults = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()].filter(
    ({ code }) => !(infersRootDir && code === NEEDS_ROOT_DIR),
  );
  return faults.map(({ code, messageText }) => {
    const [headline] = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
    return `${shown(configPath)}: TS${code} ${headline}`;
  });
}

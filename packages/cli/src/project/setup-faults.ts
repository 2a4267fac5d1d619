import ts from "typescript";
import { shown } from "../output/wording.ts";
import type { Project } from "./tsconfig.ts";

/** What the compiler says of a whole project, such as that a `types` package is missing. */
export function setupFaults({ configPath }: Project, program: ts.Program): string[] {
  const faults = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  return faults.map(({ code, messageText }) => {
    const [headline] = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
    return `${shown(configPath)}: TS${code} ${headline}`;
  });
}

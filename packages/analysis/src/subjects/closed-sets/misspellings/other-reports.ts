import ts from "typescript";
import { receiversOf } from "../../../flow/index.ts";
import { isProjectFile } from "../../../project/index.ts";
import { declarationsAt } from "../../../types/index.ts";
import { isConfigKey } from "../config-keys/getters.ts";
import { fieldSetsIn } from "../fields/field-sets.ts";
import { closedSetsIn } from "../sets/closed-set.ts";
import type { StrayName } from "./stray-name.ts";
import { roleOf } from "./string-roles.ts";

/** Whether the compiler, `typed-config-keys` or `no-raw-string-config` reports a misspelling. */
export function isReportedByOthers(program: ts.Program, name: StrayName["name"]): boolean {
  const checker = program.getTypeChecker();
  const file = name.getSourceFile();
  const owner = ts.isStringLiteral(name) ? roleOf(name)?.owner : undefined;
  const from = Math.min(owner?.pos ?? name.pos, name.pos);
  const isRejected = program
    .getSemanticDiagnostics(file)
    .some(({ start = 0, length = 0 }) => start <= name.end && from <= start + length);
  if (isRejected || ts.isIdentifier(name)) return isRejected;
  const receivers = receiversOf(checker, name);
  if (receivers.some((receiver) => isConfigKey(program, receiver))) return true;
  const declarations = [...receivers, ...(owner ? declarationsAt(checker, owner) : [])];
  return [file, ...declarations.map((it) => it.getSourceFile())]
    .filter((home) => isProjectFile(program, home))
    .flatMap((home) => [...closedSetsIn(program, home), ...fieldSetsIn(program, home)])
    .some(({ strays }) => strays.some(({ at, meant }) => at === name || meant === name.text));
}

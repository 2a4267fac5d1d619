import type { FixedValue } from "@typerung/analysis/subjects/extraction";
import { firstToRun, runsAtLoad } from "@typerung/analysis/uses";
import ts from "typescript";
import { firstOverload } from "../../../edits/insert-declaration.ts";

/** The statement above or below which a registry goes. */
export interface Placement {
  readonly side: "above" | "below";
  readonly statement: ts.Node;
}

/** Finds a place after the constants that a registry reads, and before anything can read it. */
export function placementOf(
  site: ts.Node,
  statement: ts.Node,
  constants: readonly FixedValue[],
): Placement | undefined {
  const runner = runsAtLoad(site, statement)
    ? statement
    : firstToRun(site.getSourceFile(), statement);
  const isHoisted = ts.isFunctionDeclaration(statement);
  const top = isHoisted && runner && runner.pos < statement.pos ? runner : firstOverload(statement);
  const needed = constants.flatMap(({ after }) => after ?? []).sort((a, b) => b.end - a.end)[0];
  if (!needed || needed.end <= top.pos) return { side: "above", statement: top };
  const isInTime = needed.parent === statement.parent && (!runner || needed.end <= runner.pos);
  return isInTime ? { side: "below", statement: needed } : undefined;
}

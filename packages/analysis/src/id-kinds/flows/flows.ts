import ts from "typescript";
import { cachedWithin } from "../../cache.ts";
import type { IdProject, Slot } from "../slots.ts";
import { followDeclaration, followResult } from "./follow-declaration.ts";
import { isLiteral } from "./follow-expression.ts";
import { meetLiteralStandIns } from "./stand-ins.ts";
import { Trace } from "./trace.ts";
import { meetTwins } from "./twins.ts";
import { usesOf } from "./uses.ts";

export type Flows = Readonly<
  Pick<Trace, "meetings" | "hazards" | "inflows" | "isOpen" | "literalTests">
>;

/**
 * Everything that a slot's type is checked against. The search stops at annotations, since the
 * compiler's does, so it visits only the files that name the slot or something inferred from it.
 */
export const flowsOf = cachedWithin((project: IdProject, slot: Slot): Flows => {
  const trace = new Trace(project, slot);
  const node: ts.Node = slot.declaration;
  if (ts.isFunctionLike(node)) followResult(trace, { node, path: [], sure: true });
  else trace.queue(followDeclaration, { node, path: [], sure: true });
  trace.run();
  meetTwins(trace);
  meetLiteralStandIns(trace);
  noteNarrowing(trace);
  return trace;
});

/** After `id === "me"`, a `string` has the type `"me"`, and a branded string does not. */
function noteNarrowing({ checker, project, literalTests, hazards }: Trace): void {
  const tested = new Set(
    [...literalTests].flatMap((node) => checker.getSymbolAtLocation(node)?.valueDeclaration ?? []),
  );
  for (const declaration of tested) {
    const narrowed = usesOf(project.program, declaration).find((use) => {
      const value =
        ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
      if (
        literalTests.has(value) ||
        ts.isTemplateSpan(value.parent) ||
        !isLiteral(checker.getTypeAtLocation(value))
      )
        return false;
      const expected = checker.getContextualType(value);
      return (
        !expected ||
        !checker.isTypeAssignableTo(
          checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(value)),
          expected,
        )
      );
    });
    if (narrowed) hazards.push({ reason: "narrowed", at: narrowed });
  }
}

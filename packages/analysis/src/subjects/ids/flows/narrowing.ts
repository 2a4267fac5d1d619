import ts from "typescript";
import { isLiteralOnly } from "../../../types/index.ts";
import { wholeProject } from "../../../uses/index.ts";
import type { Trace } from "./trace.ts";

/** After `id === "me"`, a `string` has the type `"me"`, and a branded string does not. */
export function noteNarrowing(trace: Trace): void {
  const { checker, project, literalTests, hazards } = trace;
  const tested = new Set(
    [...literalTests].flatMap((node) => checker.getSymbolAtLocation(node)?.valueDeclaration ?? []),
  );
  for (const declaration of tested) {
    const narrowed = trace.usesOf(declaration, wholeProject(project.program)).find((use) => {
      const value =
        ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
      if (
        literalTests.has(value) ||
        ts.isTemplateSpan(value.parent) ||
        !isLiteralOnly(checker.getTypeAtLocation(value))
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

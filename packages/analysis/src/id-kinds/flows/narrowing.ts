import ts from "typescript";
import { isLiteral } from "./follow-expression.ts";
import { wholeProject } from "./search.ts";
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

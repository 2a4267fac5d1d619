import ts from "typescript";
import { calleeName } from "../../syntax/index.ts";
import type { ProjectView } from "../shared/project-view.ts";
import { chainsIn, type TextField } from "../shared/text-fields.ts";

const WRAPS = /^(?:optional|exactOptional|nullable|nullish)$/;

/** The fields that are `v.string()`, alone or made optional. */
export function stringFields({ checker }: ProjectView, file: ts.SourceFile): TextField[] {
  if (!file.text.includes("valibot")) return [];
  const chains = chainsIn(checker, file, /^valibot$/, (call) => stringIn(call) !== undefined);
  return chains.map(({ declaration, calls: [outer] }): TextField => {
    const string = stringIn(outer) ?? outer;
    const { expression: callee, end } = string;
    const canChange = ts.isPropertyAccessExpression(callee) && string.arguments.length === 0;
    return {
      declaration,
      defaultValue: string === outer ? undefined : outer.arguments[1],
      narrowing: canChange
        ? { takes: "list", start: callee.name.getStart(), end, around: ["picklist(", ")"] }
        : undefined,
    };
  });
}

function stringIn(schema: ts.Expression | undefined): ts.CallExpression | undefined {
  if (!schema || !ts.isCallExpression(schema)) return undefined;
  if (calleeName(schema) === "string") return schema;
  return WRAPS.test(calleeName(schema)) ? stringIn(schema.arguments[0]) : undefined;
}

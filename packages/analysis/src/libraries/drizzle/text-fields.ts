import ts from "typescript";
import { calleeName, keyText } from "../../syntax/index.ts";
import type { ProjectView } from "../shared/project-view.ts";
import { chainsIn, type TextField } from "../shared/text-fields.ts";

const MODULES = /^drizzle-orm\//;
const TEXT_COLUMN = /^(?:(?:tiny|medium|long)?text|n?(?:var)?char)$/;

/** The columns of text that have neither an `enum` nor a `$type`, and point at no other table. */
export function textColumns({ checker }: ProjectView, file: ts.SourceFile): TextField[] {
  if (!file.text.includes("drizzle-orm")) return [];
  const chains = chainsIn(checker, file, MODULES, (call) => TEXT_COLUMN.test(calleeName(call)));
  return chains.flatMap(({ declaration, calls }): TextField[] => {
    const [column] = calls;
    const isSettled = calls.some((call) => /^(?:\$type|array|references)$/.test(calleeName(call)));
    if (isSettled || column.arguments.some(maySetType)) return [];
    const { end } = column;
    return [
      {
        declaration,
        defaultValue: calls.find((call) => calleeName(call) === "default")?.arguments[0],
        isUnlinked: true,
        narrowing: { takes: "type", start: end, end, around: [".$type<", ">()"] },
      },
    ];
  });
}

function maySetType(argument: ts.Expression): boolean {
  if (!ts.isObjectLiteralExpression(argument)) return !ts.isStringLiteralLike(argument);
  return argument.properties.some(({ name }) => keyText(name) !== "length");
}

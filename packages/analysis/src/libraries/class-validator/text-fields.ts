import ts from "typescript";
import { calleeName, nodesOfKind, stringKeywordIn } from "../../syntax/index.ts";
import type { ProjectView } from "../shared/project-view.ts";
import type { TextField } from "../shared/text-fields.ts";
import { checksOn } from "./checks.ts";

/** The `string` fields that `@IsIn` or `@IsEnum` holds to some values. */
export function listedFields({ checker }: ProjectView, file: ts.SourceFile): TextField[] {
  if (!file.text.includes("class-validator")) return [];
  const fields = nodesOfKind<ts.PropertyDeclaration>(file, ts.SyntaxKind.PropertyDeclaration);
  return fields.flatMap((declaration): TextField[] => {
    const keyword = declaration.type && stringKeywordIn(declaration.type);
    const checks = keyword ? checksOn(checker, declaration) : [];
    // Beside `@IsEnum`, an `@IsIn` picks some of the members.
    const [check] = ["IsIn", "IsEnum"].flatMap((name) =>
      checks.filter((call) => calleeName(call) === name),
    );
    if (!keyword || !check) return [];
    return [
      {
        declaration,
        allowed: check.arguments[0],
        defaultValue: declaration.initializer,
        narrowing: { takes: "type", start: keyword.getStart(), end: keyword.end, around: ["", ""] },
      },
    ];
  });
}

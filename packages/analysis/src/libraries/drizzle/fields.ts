import ts from "typescript";
import { calleeName, keyText, nodesOfKind, resultsOf } from "../../syntax/index.ts";
import { declarationsRead, functionOf } from "../../types/index.ts";
import { constantNameAround, type Field } from "../shared/field.ts";
import { isDeclaredIn } from "../shared/packages.ts";
import type { ProjectView } from "../shared/project-view.ts";
import { chainOf } from "../shared/text-fields.ts";

const PACKAGES = /^drizzle-orm$/;

/** A file's columns. `$type` changes a column's type alone, and none of its SQL. */
export function columnsIn(
  { checker }: ProjectView,
  file: ts.SourceFile,
  isWanted: (name: string) => boolean,
): Field[] {
  if (!file.text.includes("drizzle")) return [];
  return nodesOfKind<ts.PropertyAssignment>(file, ts.SyntaxKind.PropertyAssignment).flatMap(
    (declaration) => {
      const name = keyText(declaration.name);
      const calls = chainOf(declaration.initializer);
      const callNamed = (method: string): ts.CallExpression | undefined =>
        calls.find((call) => calleeName(call) === method);
      const key = callNamed("references");
      if (name === undefined || !(key ?? isWanted(name))) return [];
      const value = calls.find((call) => isBuilder(checker, call));
      const type = value && dataOf(checker, declaration.initializer);
      if (!type) return [];
      const target = key && functionOf(checker, key.arguments[0]);
      const [column] = target ? resultsOf(target) : [];
      return {
        declaration,
        name,
        type,
        value,
        owner: constantNameAround(declaration.parent),
        isColumn: true,
        references: column && declarationsRead(checker, column)[0],
        retype: (text) => ({ before: "", after: `.$type<${text}>()` }),
      };
    },
  );
}

function isBuilder(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const method = checker.getTypeAtLocation(call).getProperty("$type")?.declarations?.[0];
  return !!method && isDeclaredIn(PACKAGES, method);
}

function dataOf(checker: ts.TypeChecker, column: ts.Expression): ts.Type | undefined {
  const typeOf = (owner: ts.Type | undefined, key: string): ts.Type | undefined => {
    const property = owner?.getProperty(key);
    return property && checker.getTypeOfSymbol(property);
  };
  const config = typeOf(checker.getTypeAtLocation(column), "_");
  return typeOf(config, "$type") ?? typeOf(config, "data");
}

import ts from "typescript";
import { workspaceFiles } from "../../project/index.ts";
import { calleeName, callsIn, isCall, keyText, nodesOfKind } from "../../syntax/index.ts";
import type { EnvSchema, EnvVariable } from "../library.ts";
import type { ProjectView } from "../shared/project-view.ts";
import { isCallInto } from "../shared/text-fields.ts";
import { checksOn, MODULE } from "./checks.ts";

const VARIABLE_NAME = /^[A-Z][A-Z\d_]*$/;

/** The classes whose fields are named as variables are, and that the project fills and validates. */
export function envClasses(project: ProjectView): EnvSchema[] {
  return workspaceFiles(project.program)
    .filter(({ text }) => text.includes("class-validator"))
    .flatMap((file) => nodesOfKind<ts.ClassDeclaration>(file, ts.SyntaxKind.ClassDeclaration))
    .flatMap((declaration) => {
      const fields = declaration.members.filter(ts.isPropertyDeclaration);
      const isNamed = fields.every(({ name }) => VARIABLE_NAME.test(keyText(name) ?? ""));
      if (!declaration.name || fields.length === 0 || !isNamed) return [];
      const validations = project
        .referencesTo(declaration)
        .filter((name) => isValidatedAt(project.checker, name));
      const variables = fields.flatMap((field) => variableOf(project.checker, field) ?? []);
      return validations.length > 0
        ? [{ name: declaration.name.text, variables, validations }]
        : [];
    });
}

/** Whether the class is made into an instance here, or given to a function, in a file that validates one. */
function isValidatedAt(checker: ts.TypeChecker, name: ts.Node): boolean {
  if (!isCall(name.parent)) return false;
  const helper = checker.getResolvedSignature(name.parent)?.declaration ?? name;
  return [name, helper].some((node) =>
    callsIn(node.getSourceFile()).some(
      (call) =>
        ts.isCallExpression(call) &&
        calleeName(call).startsWith("validate") &&
        isCallInto(checker, MODULE, call),
    ),
  );
}

function variableOf(
  checker: ts.TypeChecker,
  field: ts.PropertyDeclaration,
): EnvVariable | undefined {
  const checks = checksOn(checker, field).map(calleeName);
  const has = (names: RegExp): boolean => checks.some((name) => names.test(name));
  if (checks.length === 0) return undefined;
  return {
    name: keyText(field.name) ?? "",
    // A default fills the instance, and leaves the variable unset.
    isRequired: !has(/^(?:IsOptional|ValidateIf|Allow|IsEmpty)$/) && !field.initializer,
    isNumber: has(/^(?:IsInt|IsNumber|IsNumberString|IsPort|IsPositive|Min|Max)$/),
    isListed: has(/^(?:IsIn|IsEnum|Equals|IsBooleanString)$/),
  };
}

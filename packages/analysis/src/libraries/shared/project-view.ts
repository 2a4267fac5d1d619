import type ts from "typescript";
import type { Name } from "../../syntax/index.ts";

/** A program, with the searches that a library may need. */
export interface ProjectView {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly referencesTo: (declaration: ts.NamedDeclaration) => readonly Name[];
  readonly argumentsFor: (parameter: ts.ParameterDeclaration) => readonly ts.Expression[];
}

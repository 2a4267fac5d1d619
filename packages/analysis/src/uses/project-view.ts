import type ts from "typescript";
import { cachedPer } from "../base/index.ts";
import type { ProjectView } from "../libraries/index.ts";
import { argumentsFor } from "./calls.ts";
import { referencesTo } from "./references.ts";

/** A program as libraries see it. They lie below this layer, and so are handed its searches. */
export const viewOf = cachedPer((program: ts.Program): ProjectView => ({
  program,
  // Most questions end at a file's imports, and need no checker.
  get checker(): ts.TypeChecker {
    return program.getTypeChecker();
  },
  referencesTo: (declaration) => referencesTo(program, declaration),
  argumentsFor: (parameter) => argumentsFor(program, parameter),
}));

import type ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { type EnvSchema, type EnvVariable, LIBRARIES } from "../../../libraries/index.ts";
import { isTestFile } from "../../../project/index.ts";
import { viewOf } from "../../../uses/index.ts";
import type { EnvRead } from "./env-reads.ts";

/** The schemas that the whole environment has to pass before the program runs. */
export const envSchemasOf = cachedPer((program: ts.Program): readonly EnvSchema[] =>
  LIBRARIES.flatMap(({ envSchemas }) => envSchemas?.(viewOf(program)) ?? []).filter(
    ({ validations }) => validations.some((place) => !isTestFile(place.getSourceFile())),
  ),
);

/** What such a schema says of the variable that is read. */
export function startUpCheckOf(
  program: ts.Program,
  { name, holder }: EnvRead,
): EnvVariable | undefined {
  if (holder !== "process.env") return undefined;
  return envSchemasOf(program)
    .flatMap(({ variables }) => variables)
    .find((variable) => variable.name === name);
}

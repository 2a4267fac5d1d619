export { apiCalled, apiCallsIn, argumentNamed } from "./api-calls.ts";
export type {
  Depth,
  EnvSchema,
  EnvVariable,
  SchemaLibrary,
  Sender,
  TypesRead,
  WorkflowStep,
} from "./library.ts";
export { emitsWithTypes, ignoresTypes, LIBRARIES, readsWholeTypes } from "./registry.ts";
export { schemaFieldsIn } from "./schema-fields.ts";
export { exportOf, type LibraryImport, libraryImportsIn } from "./schema-imports.ts";
export { mayHaveSchemas, type SchemaType, schemaTypeOf } from "./schemas.ts";
export {
  type ChoicesSite,
  type CliOption,
  keysOf,
  type OptionPath,
  type ParsedOptions,
} from "./shared/command-lines.ts";
export { type ComponentTyping, namesDeclaredBy, type Splice } from "./shared/component-typing.ts";
export type { Field } from "./shared/field.ts";
export { isDeclaredIn } from "./shared/packages.ts";
export type { ProjectView } from "./shared/project-view.ts";
export type { TextField } from "./shared/text-fields.ts";

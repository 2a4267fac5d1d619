export type { Depth, SchemaLibrary, Sender, TypesRead } from "./library.ts";
export { ignoresTypes, LIBRARIES, readsWholeTypes } from "./registry.ts";
export { mayHaveSchemas, SCHEMA_KINDS, type SchemaType, schemaTypeOf } from "./schemas.ts";
export {
  type ChoicesSite,
  type CliOption,
  keysOf,
  type OptionPath,
  type ParsedOptions,
} from "./shared/command-lines.ts";
export { isDeclaredIn } from "./shared/packages.ts";
export type { ProjectView } from "./shared/project-view.ts";

export { isPlainData, isRecordOrList } from "./data-shapes.ts";
export { fieldsLiteralOf, type Schema } from "./declared-schemas.ts";
export { dependenciesOf } from "./dependencies.ts";
export { matchingSchema } from "./matching-schema.ts";
export { membersOfDeclaration, type Twins, twinsIn } from "./twins.ts";
export type { Difference, DifferenceKind } from "./type-differences.ts";

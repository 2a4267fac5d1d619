export { builtInName, isBuiltInType, isBuiltInValue } from "./built-ins.ts";
export { calledSignature, overloadsOf } from "./called-signature.ts";
export { makesClaim, settledType } from "./claims.ts";
export { fixedContextOf, hasFixedParameters, userOf } from "./contexts.ts";
export {
  bindingAt,
  constantBehind,
  declarationsAt,
  declarationsBehind,
  declarationsRead,
  propertiesNamed,
  referentOf,
  resolveAlias,
  rootDeclarations,
} from "./declarations.ts";
export {
  asExpression,
  callsInto,
  definitionOf,
  fieldsOf,
  functionOf,
  hidesFields,
  libraryCalls,
  objectOf,
  textOf,
  textsOf,
} from "./definitions.ts";
export { declaredName, isAsync, promisesValue, returnTypeOf } from "./functions.ts";
export { hidesAbsence, isWrittenAsAbsent, widensToAny } from "./hidden-absence.ts";
export {
  isLiteralOnly,
  isNullable,
  knownValues,
  stringsOfType,
  valuesOfType,
} from "./known-values.ts";
export {
  asMember,
  isNullish,
  type Member,
  memberAt,
  membersOf,
  partsOf,
  type Value,
} from "./literal-members.ts";
export { moduleOriginOf } from "./module-origins.ts";
export { callsBuiltIn, callsOneOf, callsStandard, packageOf } from "./named-calls.ts";
export { isRest } from "./parameters.ts";
export { isUnsettled } from "./parts.ts";
export { type Primitive, primitiveOf } from "./primitives.ts";
export {
  errorOf,
  errorsFit,
  type HeldResult,
  heldResultOf,
  innerResultOf,
  PAYLOAD_KEYS,
  payloadsOf,
  resultReturnedBy,
  resultTypeOf,
  signaturesAt,
} from "./result-types.ts";
export {
  argumentIndex,
  isGenericMember,
  isOfSimpleContainer,
  parameterAt,
  parameterOf,
  receiverOrCallee,
  signaturesOf,
  type TypedPlace,
  typeParametersIn,
  typeParametersOfCall,
  typeParametersOfResult,
} from "./signatures.ts";
export { entriesRead, type EntryRead, tableRead } from "./table-entries.ts";
export { isEveryTag, TYPEOF_TAGS, typeofTags } from "./typeof-tags.ts";

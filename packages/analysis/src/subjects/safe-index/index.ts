export { givesBoolean } from "./checks.ts";
export { effectsIn } from "./effects.ts";
export { assertsOnlyPresence, includes, isTypedArray } from "./element-types.ts";
export { safeIndexOf } from "./find-safe-index.ts";
export { isTakenOnTrust, type LookupTable, lookupTableOf } from "./lookup-table.ts";
export { type KeyedCall, type MapLookup, mapLookupsIn } from "./map-lookup.ts";
export { takesNonEmptyGuard } from "./non-empty.ts";
export { distanceFromEnd, integerOf, isSamePath, lastNameOf } from "./paths.ts";
export type {
  Check,
  CheckedLookup,
  ConstantArray,
  IndexLoop,
  KeyLoop,
  Read,
  SafeIndex,
} from "./safe-index.ts";

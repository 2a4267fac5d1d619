export { keywordOf } from "./annotations.ts";
export { lendingProperty, plainAlias } from "./borrowed-types.ts";
export { type Brand, brandOf, brandsIn, contentsOf, projectAliases } from "./brands.ts";
export { nameOf } from "./context-noun.ts";
export {
  aliasNames,
  brandInScope,
  declaredBrand,
  type DeclaredBrand,
  exportedBrand,
  isGivenOnly,
  isStandard,
  meetsOtherTag,
} from "./declared-brands.ts";
export { idFieldsIn } from "./fields.ts";
export { flowsOf } from "./flows/flows.ts";
export { operandsKept } from "./flows/pass-through.ts";
export type { Hazard } from "./flows/trace.ts";
export { kindOf } from "./kinds.ts";
export { DEFAULT_NAMING, idProject, type IdProject, type IdSlot, idSlotsIn } from "./slots.ts";
export { areOneKind } from "./swaps/crossing.ts";
export { type Swap, swapsIn } from "./swaps/swaps.ts";
export {
  type Clash,
  clashesOf,
  isBrandableField,
  isExempt,
  isReportable,
  isSuspect,
  isWorthTrying,
  takerOf,
  verdictOn,
} from "./verdicts.ts";

export { argumentsFor, callsOf } from "./calls.ts";
export {
  isComputedBy,
  isComputedFrom,
  keepsPattern,
  type Route,
  userOfTemplate,
} from "./computed-uses.ts";
export { firstToRun, mayRunBeforeItsFile, moduleStatementOf, runsAtLoad } from "./early-uses.ts";
export {
  declaredTypeOf,
  expressionEndingIn,
  isNarrowable,
  keyByType,
  meansSameAt,
  mentionsOf,
  restOfScope,
  runsCode,
  scopeOf,
  stepsOf,
} from "./mentions.ts";
export { namelessUsesOf } from "./nameless-uses.ts";
export { holdsOnlyUse } from "./only-uses.ts";
export { hasComponents } from "./outside/components.ts";
export { isPublicApi } from "./outside/public-api.ts";
export { hasTypesRead, toolThatReads } from "./outside/tools.ts";
export { isUsedOutside, unseenReaderOf, unseenUserOf } from "./outside/unseen-users.ts";
export { isReachedWhole } from "./outside/whole-modules.ts";
export { viewOf } from "./project-view.ts";
export { referenceFinder, referencesTo } from "./references.ts";
export { constrainedBy, referentsOf } from "./referents.ts";
export {
  isSearched,
  partOfProject,
  type Search,
  spelledIn,
  spelledInProject,
  wholeProject,
} from "./search.ts";
export { usesIn, usesInFile } from "./uses-in-file.ts";
export { type Use, useAt, usesOf, valuesStoredIn } from "./uses-of.ts";

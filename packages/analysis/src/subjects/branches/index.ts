export type { Branching, IfBranching, SwitchBranching } from "./branching.ts";
export { equalityOf, isLooseLabel } from "./comparisons.ts";
export {
  allArmsExit,
  compilerStops,
  destinationOf,
  lastStatementOf,
  type StatementBranching,
} from "./control-flow.ts";
export {
  type Coverage,
  coverageOf,
  enumMemberOf,
  hintCoverageOf,
  namedCoverageOf,
  typeofOperand,
} from "./coverage.ts";
export { isFilter, isTagInFlow } from "./filters.ts";
export { canNameSubject, guardTargetOf } from "./guard-target.ts";
export { holdsGuard } from "./guards.ts";
export {
  hasImpliedFallback,
  isInsideArmOnSubject,
  isSplitWithNeighbours,
  statementsNear,
  variablesSetBy,
} from "./implied-fallback.ts";
export { namesMember } from "./member-names.ts";
export { neverHelperAt, throwsAlike } from "./never-helper.ts";
export { oversightIn, type Sign } from "./oversights.ts";
export { type PartialMap, partialMapsIn } from "./partial-maps.ts";
export { branchingsOf, labelsOf } from "./read-branchings.ts";
export { relianceOn, startsEmpty } from "./reliance.ts";
export { returnPromiseOf } from "./return-promise.ts";
export { isSelection, meansNothing } from "./selections.ts";

export { annotationOf, impliesUndefined, stringKeywordIn } from "./annotations.ts";
export {
  type Call,
  calleeName,
  callsIn,
  functionAround,
  importBindingsOf,
  isCall,
  isInAsyncFunction,
  isMemberAccess,
  keyOf,
  type MemberAccess,
  methodCallOn,
  receiverOf,
  returnerOf,
} from "./callees.ts";
export {
  type Comment,
  commentsBetween,
  commentsOf,
  leadingComments,
  trailingComments,
} from "./comments.ts";
export { canComplete, isBrokenOutOf, returnsValue, type Stops } from "./completion.ts";
export { type Constant, constantsOf } from "./constants.ts";
export { evolves, isPartOfEvolving } from "./evolving.ts";
export { identifiersIn, type Name, namesIn, namesInAll, nodesOfKind } from "./file-index.ts";
export { isLiteral } from "./literals.ts";
export { isMember, ownerOf } from "./members.ts";
export { hasExportKeyword, isAmbient, isPrivate } from "./modifiers.ts";
export { namesWithin } from "./names-within.ts";
export { accessEndingIn, isModuleLink, isReference, keyText, lastName } from "./names.ts";
export { isTooDeep } from "./nesting.ts";
export { nodeAround } from "./node-around.ts";
export {
  comparedWith,
  isChoice,
  isCondition,
  isFallback,
  outcomesOf,
  picksOperand,
  shortCircuits,
  storesOperand,
  testsEquality,
} from "./operators.ts";
export { overrulesCompiler } from "./overruling.ts";
export { withoutParentheses, withParentheses } from "./parentheses.ts";
export { resultsOf } from "./results.ts";
export { isSameValue } from "./same-value.ts";
export {
  holderOf,
  isLoop,
  siblingOf,
  type Statements,
  statementsAfter,
  withoutBraces,
} from "./statement-lists.ts";
export { entriesOf, isTopLevel, stringsOf, type Table, tableOf, tablesIn } from "./tables.ts";
export {
  inferredBy,
  ownTypeParameters,
  referencesToTypeParameter,
  typeParameterAt,
  typeParametersOf,
} from "./type-parameters.ts";
export { childrenOf, contains, walk } from "./walk.ts";
export { unwrapped, withNonNull, withoutCasts, withoutNonNull, wrapped } from "./wrappers.ts";
export { isAssigned, isRead, isWritten, valueStoredIn } from "./writes.ts";

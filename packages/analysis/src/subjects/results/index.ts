export { chainableMap } from "./chaining.ts";
export { droppedRecords, type DroppedResult, droppedResults } from "./dropped-results.ts";
export { type NestedResult, nestedResults } from "./nested-results.ts";
export { mayHaveResults } from "./result-makers.ts";
export { successValueOf, type WrappedReturn, wrappedReturnsIn } from "./wrapped-returns.ts";

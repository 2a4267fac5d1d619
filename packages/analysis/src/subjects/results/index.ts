export { type DroppedResult, droppedResults } from "./dropped-results.ts";
export { type NestedResult, nestedResults } from "./nested-results.ts";
export { mayHaveResults } from "./result-makers.ts";

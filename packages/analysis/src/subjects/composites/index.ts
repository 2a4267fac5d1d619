export { entryOf, fitsBeside } from "./fit.ts";
export type { Part } from "./joins.ts";
export type { Candidate } from "./members.ts";
export { type Omission, omissionsIn } from "./omissions.ts";

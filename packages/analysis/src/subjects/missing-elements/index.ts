export type { Builds } from "./builds.ts";
export type { Assertion } from "./forms.ts";
export { isHelper } from "./helper.ts";
export { throwsAtOnce } from "./throwing.ts";
export { type Obstacle, verdictsOn } from "./verdicts.ts";

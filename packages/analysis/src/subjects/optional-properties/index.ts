export { gapsAt } from "./gaps-at.ts";
export type { Gap } from "./gaps.ts";

export { constantAt, type FixedValue } from "./constants.ts";
export { isLocalTo, surroundingsOf } from "./surroundings.ts";

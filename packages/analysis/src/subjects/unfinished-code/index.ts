export { slipAround, slipInNewLines } from "./unfinished-code.ts";

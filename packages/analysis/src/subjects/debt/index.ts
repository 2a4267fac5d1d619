export {
  type Baseline,
  BASELINE_NAME,
  FORMAT_VERSION,
  isUnrecorded,
  parseBaseline,
  UnusableBaseline,
} from "./baseline.ts";
export { compare, entriesOf, freshInFile } from "./compare.ts";
export { type Mistake, pathIn } from "./debt.ts";
export { type Entry, keyOf } from "./entry.ts";

export { type Generation, generationOf, needsItsRows } from "./generation.ts";
export { isGeometry } from "./geometry.ts";
export { type Column, literalText, withoutConst } from "./grid.ts";
export { forgottenCombinations, needlessRepeats, slipIn } from "./holes.ts";
export { joinedNamesIn } from "./joined-names.ts";
export { spell, type Template } from "./labels.ts";
export { cellIn, type Combination, combinationOf, type Matrix, readMatrix } from "./matrix.ts";
export { expectedRowType, hasFixedLength, withConstAssertion } from "./typing.ts";

export { assertNever } from "./assert-never.ts";
export { type Batch, type Batches, defineBatches } from "./batches.ts";
export { type Brand, brand, type BrandConstructor, type SoftBrand } from "./brand.ts";
export { hasKey, isNonEmpty, type NonEmptyArray, type ReadonlyNonEmptyArray } from "./guards.ts";
export { type Permutation, permutations } from "./permutations.ts";

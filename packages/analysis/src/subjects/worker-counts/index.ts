export { type CoreCount, coreCountsIn } from "./core-counts.ts";
export { type PoolSize, poolSizesIn } from "./pool-sizes.ts";

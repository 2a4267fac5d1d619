import { show } from "./show.ts";

/**
 * Marks a place that the types say cannot be reached. A forgotten case is a compile error here,
 * and a value from outside the type throws.
 *
 * @example
 * default:
 *   return assertNever(status);
 */
export function assertNever(value: never, message = "Unexpected value"): never {
  throw new Error(`${message}: ${show(value)}`);
}

/**
 * The compiler numbers its wordings, not its causes. One mistake moves within a family when a
 * similar name appears, a type gains a member or an overload, or the compiler is upgraded.
 */
const FAMILIES: readonly (readonly number[])[] = [
  // Possibly null or undefined.
  [2531, 2532, 2533, 18047, 18048, 18049, 2721, 2722, 2723],
  // Of type unknown.
  [2571, 18046],
  // Not assignable.
  [2322, 2345, 2375, 2379, 2412, 2559, 2560, 2719, 2739, 2740, 2741, 2769, 2820, 1360, 4104],
  // No such property.
  [2339, 2550, 2551, 2576],
  // A property too many.
  [2353, 2561],
  // No such name.
  [2304, 2552, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593, 2662, 2663],
  // No such module, or no such export.
  [2307, 2792, 7016],
  [2305, 2459, 2460, 2614, 2724],
  // An index that the type does not have.
  [7015, 7017, 7052, 7053],
  // The wrong number of arguments.
  [2554, 2555, 2575],
];

const familyByRule = new Map<string, string>(
  FAMILIES.flatMap((codes) => codes.map((code) => [`TS${code}`, `TS${codes[0]}`] as const)),
);

/** One name for all the error codes of a cause. A Typerung rule is a family of its own. */
export function familyOf(rule: string): string {
  return familyByRule.get(rule) ?? rule;
}

/** Each level's name, and the mistake that it turns into an early error. */
export const LEVELS = [
  { name: "Strict compiler", mistake: "null, a missing element, an explicit undefined" },
  { name: "Validated boundaries", mistake: "outside data taken on trust" },
  { name: "SDK types", mistake: "a misspelt value that an open union lets through" },
  { name: "Literal types", mistake: "a misspelt value in a string field" },
  { name: "Registries", mistake: "a command with no handler, a forgotten case" },
  { name: "Generated permutations", mistake: "a matrix with a hole" },
  { name: "Composites", mistake: "a whole that leaves out a part" },
  { name: "Typed CLI options", mistake: "an unchecked flag value" },
  { name: "Detected resources", mistake: "a worker count that fits one machine" },
  { name: "One source of truth", mistake: "JSON that drifts from its TypeScript" },
  { name: "Typed keys", mistake: "a misspelt config key" },
  { name: "Branded IDs", mistake: "one kind of ID passed for another" },
] as const;

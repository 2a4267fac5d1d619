export const MESSAGES = {
  indexLoop: "`{{read}}!` is only as safe as the loop's bounds. `for…of` needs no `!`.",
  keyLoop: "`{{read}}!` looks up what `Object.entries` or `Object.values` would give with no `!`.",
  constantArray:
    "`{{read}}!` still compiles if the array gets shorter. As a tuple (`as const`), its length is checked.",
  checkedLookup:
    "`{{read}}!` still compiles if the check before it changes. Hold the element in a variable and check that.",
  checkedKey:
    "`{{read}}!` still compiles if the `has` before it changes. Get the value once, and test that.",
  character: "`{{read}}!` is within the string, where `charAt` gives the same with no `!`.",
  partialTable:
    "`{{table}}` has no entry for {{missing}}, so `{{read}}` can be undefined. Complete it and add `satisfies Record`, or type it as `Partial` and handle the gap.",
  looseTable:
    "`{{read}}!` still compiles when its key gets a new value. Tie `{{table}}` to the key's type, and the compiler asks for the entry.",
  useForOf: "Loop with `for…of`. Check first that nothing in the body changes the array.",
  useEntries: "Loop over the entries. Check first that nothing in the body changes the object.",
  useTuple: "Make the array a tuple.",
  useVariable:
    "Hold the element in a variable. A hole or a stored `undefined` then counts as missing.",
  useValue: "Get the value once. Check first that nothing in between changes the map.",
  useCharAt: "Read it with `charAt`.",
  usePartial: "Type the table as `Partial`.",
  useKeyType: "Tie the table to `{{key}}`.",
  addEntries: 'Add the missing entries as "TODO", and tie the table to `{{key}}`.',
} as const;

export type MessageId = keyof typeof MESSAGES;

export const MESSAGES = {
  whole:
    "These {{count}} rows are every combination of {{axes}}. Generate them, so that a new value cannot leave a hole.",
  missing:
    "This list has every combination of {{axes}} except {{missing}}. Add what is missing, or say in a comment why it is left out.",
  repeated: "This list has every combination of {{axes}}, but repeats {{repeated}}.",
  missingAndRepeated:
    "This list of the combinations of {{axes}} repeats {{repeated}} and lacks {{missing}}.",
  misspelled:
    "Only this row has {{value}}, and the list lacks this row with {{meant}}. Did you mean {{meant}}?",
  generate: "Generate the rows from their axes.",
  generateReordered: "Generate the rows from their axes, which changes their order.",
  mendRows: "Make the list hold each combination once.",
  respell: "Change it to {{meant}}.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

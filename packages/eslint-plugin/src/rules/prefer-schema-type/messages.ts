export const MESSAGES = {
  copy: "`{{type}}` repeats `{{schema}}` by hand, so the two can drift apart. Derive it from the schema.",
  nearCopy:
    "`{{type}}` repeats `{{schema}}` by hand, except that {{differences}}. Derive it from the schema, so that the two cannot drift apart.",
  drifted:
    "`{{type}}` has drifted from `{{schema}}`: {{differences}}. Correct the one that is wrong, and derive the type from the schema.",
  derive: "Replace it with `{{derived}}`.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

export const MESSAGES = {
  leftOut:
    "`{{composite}}` joins {{parts}}, but leaves out {{missing}}. Add what is missing, or name it in a comment that says why not.",
  addParts: "Add {{missing}}.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

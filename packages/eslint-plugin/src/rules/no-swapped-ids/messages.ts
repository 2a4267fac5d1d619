export const MESSAGES = {
  swapped:
    "`{{first}}` is given as `{{firstPlace}}`, and `{{second}}` as `{{secondPlace}}`. They seem to be in each other's place.",
  swap: "Swap `{{first}}` and `{{second}}`.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

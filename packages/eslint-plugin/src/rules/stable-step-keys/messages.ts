export const MESSAGES = {
  emptyId: "This step's ID is empty. Name the step.",
  changingId:
    "`{{code}}` is not a constant, so this step has no one name in events, traces and diagrams. Give it a constant ID.",
  changingIdWithKey:
    "`{{code}}` is not a constant, so this step has no one name in events, traces and diagrams. Give it a constant ID, and tell its runs apart with `key`.",
  unrepeatableKey:
    "This step's cache key depends on `{{source}}`, so a resumed workflow can miss the saved result and run the step again. Build the key from the step's input.",
  moveToKey: "Name the step {{name}}, and keep this text as its key.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

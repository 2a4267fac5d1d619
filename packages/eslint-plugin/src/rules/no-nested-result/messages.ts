export const MESSAGES = {
  fromExecutor:
    "`{{code}}` gives a Result, which `{{wrapper}}` wraps in another, so a failure looks like success. Return a plain value, and pass a Result through a step.",
  fromCallback:
    "This callback returns a Result, which `{{wrapper}}` wraps in another, so a failure looks like success. Chain the two Results instead.",
  chain: "Chain it with `andThen`.",
  returnValue: "Return `{{code}}` as it is.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

export const MESSAGES = {
  dropped:
    "`{{code}}` reports failure in its Result, which is dropped here. Check it or return it.",
  droppedFailure: "`{{code}}` makes a failure that goes nowhere. Is a `return` missing?",
  droppedInCallback:
    "`{{code}}` reports failure in its Result, but what this callback returns is ignored. Check it inside the callback.",
  droppedList:
    "`{{code}}` gives a list of Results, which is dropped here with any failures in it. Check each one.",
  droppedRecord:
    "`{{code}}` reports failure in its `{{field}}`, which is dropped here. Check it or return it.",
  nested:
    "`{{code}}` gives a Result, which is wrapped in another here, so its failure looks like success. Pass it on as it is, or chain it.",
  returnFailure: "Return the failure to the caller.",
  throwFailure: "Throw when it fails.",
  ignore: "Ignore the Result on purpose, with `void`.",
  unwrap: "Pass the inner Result on as it is.",
  chain: "Chain it with `{{method}}`.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

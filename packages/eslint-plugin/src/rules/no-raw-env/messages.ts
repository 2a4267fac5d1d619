export const MESSAGES = {
  nonNull: "`{{name}}` may not be set, and `!` does not check that it is. {{advice}}",
  cast: "`{{name}}` may be unset or hold any text, and the cast to `{{type}}` does not check it. {{advice}}",
  number: "`{{name}}` becomes NaN here unless it holds a number. {{advice}}",
  wholeCast:
    "The cast to `{{type}}` does not check any variable of `{{name}}`. Parse it with a schema, once, at start-up.",
  outside:
    "`{{name}}` is read outside the config module, so a missing or wrong value shows only when this code runs. {{advice}}",
  useConfig: "Use `{{value}}`.",
  addCheck: "Throw an error that names the variable when it is {{fault}}.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

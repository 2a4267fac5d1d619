export const MESSAGES = {
  typed:
    "`{{option}}` is typed as {{values}} here, but the command line accepts any text for it. {{remedy}}",
  key: "`{{option}}` picks one of the keys {{values}} here, but the command line accepts any text for it. {{remedy}}",
  number:
    "`{{option}}` is typed as a number here, but commander hands over its text, so `+ 1` would append a digit. Give the option a parser, such as `Number`.",
  declareChoices: "Declare the choices of `{{option}}`.",
  addCheck: "Throw if `{{option}}` has any other value.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

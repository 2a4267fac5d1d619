export const MESSAGES = {
  misspelled:
    "{{value}} is not one of the listed values, and compiles only because the type takes any string. Did you mean {{meant}}?",
  misspelledKey:
    "{{value}} is not a key of this type, and nothing else in the project uses it. Did you mean {{meant}}?",
  misspelledValue:
    "Nothing else in the project spells {{value}}, and no type checks it. Did you mean {{meant}}?",
  misspelledVariable:
    "{{value}} is one slip from another environment variable, and is likely never set. Did you mean {{meant}}?",
  misspelledMode:
    "Tools and libraries know no mode {{value}}, and no type checks it. Did you mean {{meant}}?",
  useMeant: "Change it to {{meant}}.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

const LOOSE =
  "`{{name}}` has a fixed set of keys, but its type takes any string, so a misspelt key compiles.";

export const MESSAGES = {
  looseKeys: `${LOOSE} Give it a key type.`,
  looseKeysHeld: `${LOOSE} Give it a key type, after checking the code at {{place}}, which may need a \`string\`.`,
  missingKey: "`{{name}}` has no key {{key}}.",
  missingKeyMeant: "`{{name}}` has no key {{key}}. Did you mean {{meant}}?",
  misspelledKey: "{{key}} is spelt unlike the other keys of `{{name}}`. Did you mean {{meant}}?",
  useMeant: "Change it to {{meant}}.",
  useKeyType: "Give it a key type.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

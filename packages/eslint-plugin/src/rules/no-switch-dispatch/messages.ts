export const MESSAGES = {
  closedKey:
    "This {{statement}} only picks {{pick}} by `{{key}}`. Use a registry checked against the key's type, so that a new member without an entry fails to compile.{{note}}",
  openKey:
    "This {{statement}} only picks {{pick}} by `{{key}}`. Use a registry, so that the keys it handles are listed in one place and none can fall through.{{note}}",
  useRegistry: "Rewrite it as a registry.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

/** A file that `no-switch-dispatch` rewrites. */
export const DISPATCH = `export function label(state: "on" | "off" | "idle"): string {
  switch (state) {
    case "on":
      return "Running";
    case "off":
      return "Stopped";
    case "idle":
      return "Waiting";
    default:
      return "Unknown";
  }
}
`;

/** A kind of ID that crosses files, so that its fix has to change several at once. */
export const ID_FILES = {
  "src/assign.ts": `export function assign(taskId: string, userId: string): string {
  return taskId + userId;
}
`,
  "src/claim.ts": `import { assign } from "./assign";

export function claim(userId: string, taskId: string): string {
  return assign(taskId, userId);
}
`,
} as const satisfies Record<string, string>;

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

/** A preloaded script that kills its process at the nth write or rename. A write gets halfway first. */
export const KILLER: string = `const fs = require("node:fs");
let left = Number(process.env.KILL_AT);
for (const method of ["writeFileSync", "renameSync"]) {
  const real = fs[method];
  fs[method] = (path, second, ...rest) => {
    if (left-- > 0) return real(path, second, ...rest);
    if (method === "writeFileSync") real(path, second.slice(0, second.length / 2));
    process.kill(process.pid, "SIGKILL");
  };
}`;

import { code } from "@typerung/contract/code";
import { fixes, ignores, spares } from "./outcomes.ts";

spares(
  "handlers that each serve several labels",
  code`
    export function millis(unit: string, n: number): number {
      switch (unit) {
        case "s": case "sec": return n * 1e3;
        case "m": case "min": return n * 6e4;
        case "h": case "hour": return n * 36e5;
        default: return n;
      }
    }
  `,
);

spares(
  "constants that would be wrapped in functions",
  code`
    export function rank(key: string): number {
      switch (key) {
        case "a": return 1;
        case "b": return 2;
        case "c": throw new Error("retired");
        default: return 0;
      }
    }
  `,
);

spares(
  "a last step that would need a new test of its key",
  code`
    export function scale(mode: "up" | "down" | "flip", n: number): number {
      if (n === 0) return 0;
      switch (mode) {
        case "up": return n * 2;
        case "down": return n / 2;
        case "flip": return -n;
      }
    }
  `,
);

spares(
  "a suffix that would need a new test of its key",
  code`
    export function line(speed: "slow" | "even" | "fast"): string {
      let text = "run";
      switch (speed) {
        case "slow": text += " -1"; break;
        case "even": text += " -5"; break;
        case "fast": text += " -9"; break;
      }
      return text;
    }
  `,
);

ignores(
  "tests of a count",
  code`
    export function amount(n: number): string {
      if (n === 0) return "none";
      if (n === 1) return "one";
      if (n === 2) return "a pair";
      return "many";
    }
  `,
);

fixes(
  "a table of numeric codes",
  code`
    export function statusText(code: number): string {
      switch (code) {
        case 0: return "Offline";
        case 200: return "OK";
        case 404: return "Not Found";
        default: return "Unknown";
      }
    }
  `,
  ['return statusTextByCode.get(code) ?? "Unknown";'],
  { calls: ["200", "'200'", "-0", "NaN", "1"].map((code) => `statusText(${code})`) },
);

spares(
  "arms that are mostly logic of their own",
  code`
    export function target(os: string, isArm: boolean): string {
      switch (os) {
        case "mac": return isArm ? "mac-arm" : "mac";
        case "linux": return isArm ? "linux-arm" : "linux";
        case "win": return "win";
        default: return "";
      }
    }
  `,
);

spares(
  "shared arms that would need a new test of their key",
  code`
    export function file(os: "mac" | "ios" | "linux" | "win32" | "win64", name: string): string {
      switch (os) {
        case "ios":
        case "mac": return name + ".dmg";
        case "linux": return name + ".tar";
        case "win32":
        case "win64": return name + ".zip";
      }
    }
  `,
);

fixes(
  "a fallback with a comment, which stays above its value",
  code`
    export function depth(chain: string): number {
      let blocks: number;
      switch (chain) {
        case "a": blocks = 65; break;
        case "b": blocks = 200; break;
        case "c": blocks = 240; break;
        default:
          // Most are quick.
          blocks = 30;
      }
      return blocks;
    }
  `,
  ["number =\n    blocksByChain.get(chain) ??\n    // Most are quick.\n    30;"],
  { calls: ['depth("a")', 'depth("z")'] },
);

spares(
  "handlers that may give nothing, and would need a new test of their key",
  code`
    export function scale(mode: "up" | "down" | "off", n: number): number | undefined {
      switch (mode) {
        case "up": return n * 2;
        case "down": return n / 2;
        case "off": return undefined;
      }
    }
  `,
);

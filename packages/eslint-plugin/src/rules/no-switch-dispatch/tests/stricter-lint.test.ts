import { code } from "@typerung/contract/code";
import { fixes } from "./outcomes.ts";

const PLAYER = code`
  export function play(action: "start" | "stop" | "skip", track: string): void {
    switch (action) {
      case "start": console.log(track); break;
      case "stop": console.warn(track); break;
      case "skip": console.error(track); break;
    }
  }
`;
const BRACED = "export const greet = (): void => { console.log(1); };";
const calls = ["play('start', 'a')", "play('skip', 'a')", "play('other', 'a')"];

fixes("void calls in braces, as the project writes them", PLAYER, ["start: (track) => {\n"], {
  files: { "other.ts": BRACED },
  calls,
});

fixes("void calls without braces, if any arrow is so", PLAYER, ["(track) => console.log(track),"], {
  files: { "other.ts": `${BRACED}\nexport const wave = (): void => console.log(2);` },
  calls,
});

const withFallback = (fallback) => code`
  export function size(unit: "b" | "kb" | "mb", count: number): string {
    switch (unit) {
      case "b": return count.toFixed(0);
      case "kb": return count.toFixed(1);
      case "mb": return count.toFixed(2);
      default: ${fallback}
    }
  }
`;
const sizes = { calls: ["size('kb', 1)", "size('gb', 1)", "size(null, 1)", "size([1], 1)"] };

fixes(
  "a fallback that no longer needs String to throw its key",
  withFallback("throw new Error(`No ${String(unit)}`);"),
  ["`No ${unit}`"],
  sizes,
);

fixes(
  "a fallback that no longer needs String to return its key",
  withFallback("return `${String(count)} ${String(unit)}`;"),
  ["`${String(count)} ${unit}`"],
  sizes,
);

fixes(
  "a function whose return type repeats a member, and does not copy the repeat",
  code`
    export function label(key: "a" | "b" | "c"): string | undefined | undefined {
      switch (key) {
        case "a": return "x";
        case "b": return undefined;
        case "c": return "z";
      }
    }
  `,
  ['"c", string | undefined>'],
);

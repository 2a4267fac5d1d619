import { code } from "@typerung/contract/code";
import { ignores } from "./outcomes.ts";

ignores(
  "arms that all give the same",
  code`
    export function isVowel(letter: string): boolean {
      if (letter === "a") return true;
      if (letter === "e") return true;
      if (letter === "i") return true;
      return false;
    }
  `,
);

ignores(
  "arms that narrow a string to their own label",
  code`
    export function sizeOf(text: string): "s" | "m" | "l" | undefined {
      switch (text) {
        case "s": return "s";
        case "m": return "m";
        case "l": return "l";
        default: return undefined;
      }
    }
  `,
);

ignores(
  "arms that narrow the key's object by casts",
  code`
    interface Shape { kind: string }
    export function width(shape: Shape): number {
      switch (shape.kind) {
        case "dot": return 0;
        case "box": return (shape as Shape & { side: number }).side;
        case "disc": return (shape as Shape & { radius: number }).radius * 2;
        default: return NaN;
      }
    }
  `,
);

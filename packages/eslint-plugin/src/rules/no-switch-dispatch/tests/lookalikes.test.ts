import { code } from "@typerung/contract/code";
import { holdsBack, ignores } from "./outcomes.ts";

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

ignores(
  "early exits that go on to test the key in another way",
  code`
    export function count(text: string): number {
      if (text === "none") return 0;
      if (text === "pair") return 2;
      if (text === "dozen") return 12;
      if (text.trim() === "") return -1;
      return Number(text);
    }
  `,
);

const chain = (test) => code`
  export function say(name: string, isLoud: boolean): void {
    if (name === "a") console.log(1);
    else if (name === "b") console.log(2);
    else if (name === "c") console.log(3);
    else if (${test}) console.log(4);
  }
`;
ignores("a chain that goes on with the key and more", chain('name === "d" && isLoud'));
ignores("a chain that goes on with a prefix of the key", chain('name.startsWith("x-")'));
holdsBack("a chain that goes on with another test", chain("isLoud"), "would be longer");

import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

ruleSuite(noRawStringConfig, {
  invalid: [
    {
      name: "a loop, a closure and a guard",
      code: code`
        export function scan(text: string, later: (run: () => void) => void): number {
          let state = "outside";
          let count = 0;
          for (const letter of text) {
            if (state === "outside" && letter === "<") state = "inside";
            else if (state === "inside" && letter === ">") state = "outside";
            else if (state === "outside") count++;
          }
          later(() => console.log(state === "inside"));
          return count;
        }
      `,
      calls: ['scan("a<b>c", () => {})'],
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        type ScanState = "outside" | "inside";

        export function scan(text: string, later: (run: () => void) => void): number {
          let state: ScanState = "outside";
          let count = 0;
          for (const letter of text) {
            if (state === "outside" && letter === "<") state = "inside";
            else if (state === "inside" && letter === ">") state = "outside";
            else if (state === "outside") count++;
          }
          later(() => console.log(state === "inside"));
          return count;
        }
      `,
    },
    {
      name: "a while loop over states",
      code: code`
        export function steps(): number {
          let phase: string = "first";
          let count = 0;
          while (phase !== "last") {
            count++;
            phase = phase === "first" ? "middle" : "last";
          }
          return count;
        }
      `,
      calls: ["steps()"],
      errors: [{ messageId: "closedSet", line: 2 }],
      output: code`
        type Phase = "first" | "last" | "middle";

        export function steps(): number {
          let phase: Phase = "first";
          let count = 0;
          while (phase !== "last") {
            count++;
            phase = phase === "first" ? "middle" : "last";
          }
          return count;
        }
      `,
    },
    {
      name: "a test that an aliased condition has ruled out",
      code: code`
        function speed(mode: string): number {
          const isFast = mode === "fast";
          if (isFast) return 2;
          return mode === "fast" ? 3 : 1;
        }
        export const speeds = [speed("fast"), speed("slow")];
      `,
      errors: [{ messageId: "closedSetRelied", line: 1 }],
    },
    {
      name: "a variable that only a callback sets",
      code: code`
        export function wait(later: (run: () => void) => void): boolean {
          let outcome = "pending";
          later(() => (outcome = "done"));
          return outcome === "done";
        }
      `,
      errors: [{ messageId: "closedSetRelied", line: 2 }],
    },
  ],
});

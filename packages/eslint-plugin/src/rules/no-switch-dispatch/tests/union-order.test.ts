import { code } from "@typerung/contract/code";
import { fixes } from "./outcomes.ts";

// The checker makes the types of these strings when it starts, for `typeof`.
fixes(
  "a key whose union is written in another order than the checker's",
  code`
    export function mark({ kind }: { kind: "date" | "number" | "string" }): string {
      switch (kind) {
        case "date": return "d";
        case "number": return "n";
        case "string": return "s";
      }
    }
  `,
  ['Record<"date" | "number" | "string", string>'],
  { calls: ["mark({ kind: 'date' })"] },
);

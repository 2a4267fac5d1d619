import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noSwitchDispatch } from "../rule.ts";

const twoArms = code`
  export function getSign(side: "left" | "right"): number {
    if (side === "left") return -1;
    if (side === "right") return 1;
    throw new Error("no side");
  }
`;

ruleSuite(noSwitchDispatch, {
  valid: [{ name: "fewer arms than the default", code: twoArms }],
  invalid: [
    {
      name: "as few arms as the option says",
      code: twoArms,
      options: [{ minArms: 2 }],
      calls: ["getSign('left')", "getSign('up')"],
      errors: [
        {
          messageId: "closedKey",
          data: { statement: "if-chain", pick: "a value", key: "side", note: "" },
        },
      ],
      output: code`
        const signBySide: Record<"left" | "right", number> = {
          left: -1,
          right: 1,
        };

        export function getSign(side: "left" | "right"): number {
          const sign = signBySide[side];
          if (sign === undefined) {
            throw new Error("no side");
          }
          return sign;
        }
      `,
    },
    {
      name: "comments stay with their arms",
      code: code`
        type Status = "ok" | "done" | "late" | "lost";

        /** The colour of a status. */
        export function statusColor(status: Status): string {
          // Keep in step with the legend.
          switch (status) { // sorted
            // Good news.
            case "ok": // the usual
            case "done":
              return "green";
            case "late":
              /*
               * Not red yet.
               */
              return "amber"; // for now
            case "lost":
              return /* dark */ "red";
            default:
              // Anything new.
              return "grey"; // neutral
          }
        }
      `,
      calls: ["statusColor('ok')", "statusColor('lost')", "statusColor('new')"],
      errors: [{ messageId: "closedKey" }],
      output: code`
        type Status = "ok" | "done" | "late" | "lost";

        const colorByStatus: Record<Status, string> = {
          // Good news.
          ok: "green", // the usual
          done: "green",
          /*
           * Not red yet.
           */
          late: "amber", // for now
          lost: "red", /* dark */
        };

        /** The colour of a status. */
        export function statusColor(status: Status): string {
          // Keep in step with the legend.
          // sorted
          // Anything new.
          return colorByStatus[status] ?? "grey"; // neutral
        }
      `,
    },
    {
      name: "tabs, single quotes, capitals and no semicolons",
      code: code`
        const PREFIX = 'job'

        export function run(command: 'go' | 'stop' | 'wait', id: number): void {
        \tswitch (command) {
        \t\tcase 'go':
        \t\t\tconsole.log(PREFIX, id)
        \t\t\tbreak
        \t\tcase 'stop':
        \t\t\tconsole.warn(id)
        \t\t\tbreak
        \t\tcase 'wait':
        \t\t\tconsole.error()
        \t\t\tbreak
        \t}
        \t[id].forEach((each) => console.log(each))
        }
      `,
      calls: ["run('go', 1)", "run('other', 1)"],
      errors: [{ messageId: "closedKey" }],
      output: code`
        const PREFIX = 'job'

        const COMMANDS = {
        \tgo: (id) => console.log(PREFIX, id),
        \tstop: (id) => console.warn(id),
        \twait: () => console.error(),
        } satisfies Record<'go' | 'stop' | 'wait', (id: number) => void>

        export function run(command: 'go' | 'stop' | 'wait', id: number): void {
        \tCOMMANDS[command]?.(id)
        \t;[id].forEach((each) => console.log(each))
        }
      `,
    },
    {
      name: "a comment after the switch, where the lookup ends in another",
      code: code`
        export function rank(key: "a" | "b" | "c"): number {
          switch (key) {
            case "a": return 1;
            case "b": return 2;
            case "c": return 3;
            default: return 0; // the rest
          } // all keys
        }
      `,
      calls: ["rank('a')", "rank('z')"],
      errors: [{ messageId: "closedKey" }],
      output: code`
        const rankByKey: Record<"a" | "b" | "c", number> = {
          a: 1,
          b: 2,
          c: 3,
        };

        export function rank(key: "a" | "b" | "c"): number {
          return rankByKey[key] ?? 0; // the rest
          // all keys
        }
      `,
    },
  ],
});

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
        const signBySide = {
          left: -1,
          right: 1,
        } satisfies Record<"left" | "right", number>;

        export function getSign(side: "left" | "right"): number {
          if (typeof side !== "string" || !Object.hasOwn(signBySide, side)) {
            throw new Error("no side");
          }
          return signBySide[side];
        }
      `,
    },
    {
      name: "comments stay with their arms",
      code: code`
        /** The colour of a status. */
        export function statusColor(status: string): string {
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
      calls: ["statusColor('ok')", "statusColor('lost')", "statusColor('constructor')"],
      errors: [{ messageId: "openKey" }],
      output: code`
        const colorByStatus = new Map<string, string>([
          // Good news.
          ["ok", "green"], // the usual
          ["done", "green"],
          /*
           * Not red yet.
           */
          ["late", "amber"], // for now
          ["lost", "red"], /* dark */
        ]);

        /** The colour of a status. */
        export function statusColor(status: string): string {
          // Keep in step with the legend.
          // sorted
          const color = colorByStatus.get(status);
          if (color !== undefined) {
            return color;
          }
          // Anything new.
          return "grey"; // neutral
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
        }
      `,
      calls: ["run('go', 1)", "run('toString', 1)"],
      errors: [{ messageId: "closedKey" }],
      output: code`
        const PREFIX = 'job'

        const COMMAND_HANDLERS = {
        \tgo: (id) => console.log(PREFIX, id),
        \tstop: (id) => console.warn(id),
        \twait: () => console.error(),
        } satisfies Record<'go' | 'stop' | 'wait', (id: number) => void>

        export function run(command: 'go' | 'stop' | 'wait', id: number): void {
        \tif (
        \t\ttypeof command === 'string' &&
        \t\tObject.hasOwn(COMMAND_HANDLERS, command)
        \t) {
        \t\tCOMMAND_HANDLERS[command](id)
        \t}
        }
      `,
    },
    {
      name: "a long handler for several labels is written once",
      code: code`
        export function describe(unit: string, amount: number): string {
          switch (unit) {
            case "hour":
            case "hours":
              return amount.toFixed(1) + " hours, or " + amount * 60 + " minutes";
            case "day":
              return amount + " days";
            case "week":
              return amount + " weeks";
          }
          return "";
        }
      `,
      calls: ["describe('hours', 2)", "describe('day', 2)", "describe('', 2)"],
      errors: [{ messageId: "openKey" }],
      output: code`
        type DescribeHandler = (amount: number) => string;

        const handleHour: DescribeHandler = (amount) =>
          amount.toFixed(1) + " hours, or " + amount * 60 + " minutes";

        const describeByUnit = new Map<string, DescribeHandler>([
          ["hour", handleHour],
          ["hours", handleHour],
          ["day", (amount) => amount + " days"],
          ["week", (amount) => amount + " weeks"],
        ]);

        export function describe(unit: string, amount: number): string {
          const handler = describeByUnit.get(unit);
          return handler ? handler(amount) : "";
        }
      `,
    },
  ],
});

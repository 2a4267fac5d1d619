import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

const collected = (write) => code`
  const HOSTS = { eu: "a", us: "b" };
  export function isKnown(host: string): boolean {
    const hosts = [];
    ${write};
    return hosts.includes(host);
  }
`;

ruleSuite(noRawStringConfig, {
  valid: [
    { name: "an entry pushed to an array that evolves", code: collected("hosts.push(HOSTS.eu)") },
    { name: "an entry stored in an array that evolves", code: collected("hosts[0] = HOSTS.eu") },
    {
      name: "optional values that are listed and then asserted",
      code: code`
        const HOSTS: Partial<Record<string, string>> = { eu: "a", us: "b" };
        export const first = [HOSTS["eu"], Object.values(HOSTS)[0]!].join();
      `,
    },
    {
      name: "a value from one of several like objects",
      code: code`
        const runs = [{ stage: "draft" }, { stage: "closed" }];
        const isLive = (stage: string): boolean => stage === "active";
        export const live = [isLive(runs[0]!.stage), isLive("active")];
      `,
    },
  ],
  invalid: [
    {
      name: "holds back where a complete switch would leave an array with no type",
      code: code`
        function tags(mode: string): string[] | undefined {
          let list;
          switch (mode) {
            case "draft": list = ["new"]; break;
            case "active": list = []; break;
          }
          return list;
        }
        export const all = [tags("draft"), tags("active")];
      `,
      errors: [{ messageId: "closedSetRelied" }],
    },
    {
      name: "keeps a `!` that rules out an entry's own undefined",
      code: code`
        const HOSTS: Record<string, string | undefined> = { eu: ["a"].pop(), us: "b" };
        export const size = HOSTS["eu"]!.length;
      `,
      output: code`
        const HOSTS = { eu: ["a"].pop(), us: "b" } as const satisfies Record<string, string | undefined>;
        export const size = HOSTS["eu"]!.length;
      `,
      errors: [{ messageId: "looseTable" }],
    },
  ],
});

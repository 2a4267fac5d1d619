import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../cli/tests/in-process.ts";
import { linkTools, sourcesOf } from "../src/projects.ts";
import { lint } from "../src/reports.ts";

const CONFIG = code`
  import boundaries from "eslint-plugin-boundaries";
  import typerung from "typerung/eslint-plugin";

  export default [
    ...typerung.configs.recommended,
    {
      plugins: { boundaries },
      settings: {
        "import/resolver": { node: { extensions: [".ts"] } },
        "boundaries/elements": [
          { type: "feature", pattern: "src/features/*" },
          { type: "shared", pattern: "src/shared" },
        ],
        typerung: { brandsModule: "src/shared/brands.ts" },
      },
      rules: {
        "boundaries/dependencies": ["error", {
          default: "disallow",
          policies: [{ from: { element: { type: "feature" } }, allow: { to: { element: { type: "shared" } } } }],
        }],
      },
    },
  ];
`;

const SOURCES = {
  "src/shared/brands.ts": 'export type TeamId = string & { readonly __brand?: "TeamId" };\n',
  "src/features/users/types.ts": code`
    export type UserId = string & { readonly __brand?: "UserId" };
    export type Plan = "free" | "team" | "business";
  `,
  "src/features/users/profile.ts": "export const profile = (userId: string): string => userId;\n",
  "src/features/billing/invoice.ts": code`
    export const invoice = (userId: string, teamId: string): string => userId + teamId;
    function price(plan: string): number {
      return plan === "free" ? 0 : 10;
    }
    export const total = price("free") + price("team") + price("business");
  `,
  "src/features/billing/trespass.ts": 'export type { Plan } from "../users/types";\n',
};

it("adds no import that eslint-plugin-boundaries forbids", async () => {
  const box = projectSandbox({ "eslint.config.js": CONFIG, ...SOURCES });
  linkTools(box.linkTyperung(), "eslint-plugin-boundaries");
  const expectNoTrespass = () => {
    const files = sourcesOf(box);
    expect(files["src/features/users/profile.ts"]).toContain('{ UserId } from "./types"');
    expect(files["src/features/billing/invoice.ts"]).toContain('from "../../shared/brands"');
    expect(files["src/features/billing/invoice.ts"]).toMatch(/userId: UserId[^]*plan: Plan/);
    expect(files["src/features/billing/invoice.ts"]).not.toContain("users/types");
  };

  // The import that was there shows that the policy is in force.
  expect(lint(box, "src", "--fix")).toMatchObject([
    { file: "src/features/billing/trespass.ts", rule: "boundaries/dependencies" },
  ]);
  expectNoTrespass();

  expect(await typerung(box.write(SOURCES), "fix")).toMatchObject({ status: 0 });
  expectNoTrespass();
});

it("declares a type on each side of a boundary, where no brands module is named", async () => {
  const config = CONFIG.replace(/typerung: \{ brandsModule.*/, "");
  const box = projectSandbox(
    {
      "eslint.config.js": config,
      "src/features/mail/send.ts": code`
        export const send = (userId: string, channel: string): string =>
          channel === "email" ? userId : "";
      `,
      "src/features/mail/retry.ts": code`
        import { send } from "./send";

        export const retry = (channel: string): string => (channel === "sms" ? "" : send("u", channel));
      `,
      "src/features/users/notice.ts": code`
        export interface Notice {
          userId: string;
          channel: string;
        }
        export const isLoud = (notice: Notice): boolean => notice.channel === "sms";
      `,
      "src/main.ts": code`
        import { retry } from "./features/mail/retry";
        import { send } from "./features/mail/send";
        import type { Notice } from "./features/users/notice";

        const notices: Notice[] = [
          { userId: "a", channel: "email" },
          { userId: "b", channel: "sms" },
        ];
        for (const notice of notices) {
          send(notice.userId, notice.channel);
          retry(notice.channel);
        }
      `,
    },
    { declaration: true, noUnusedLocals: true },
  );
  linkTools(box.linkTyperung(), "eslint-plugin-boundaries");

  expect(await typerung(box, "fix")).toMatchObject({ status: 0 });
  const files = sourcesOf(box);
  expect(Object.values(files).join("")).not.toMatch(/(?:channel|userId): string/);
  expect(files["src/features/mail/retry.ts"]).toMatch(
    /import \{ send, type \w+ \} from "\.\/send"/,
  );
  expect(files["src/features/mail/send.ts"]).not.toContain("import");
  expect(files["src/features/users/notice.ts"]).not.toContain("import");
  expect(files["src/brands.ts"]).toBeUndefined();
  expect(compilerErrorsIn(box)).toEqual([]);
  expect(lint(box, "src")).toEqual([]);

  expect(await typerung(box, "fix", "--harden", "UserId", "--wrap")).toMatchObject({ status: 0 });
  expect(box.read("src/brands.ts")).toContain("export function toUserId");
  expect(compilerErrorsIn(box)).toEqual([]);
});

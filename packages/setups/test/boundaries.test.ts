import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { typerung } from "../../cli/test/in-process.ts";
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

import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { typerung } from "../../cli/tests/in-process.ts";
import { documented } from "../src/projects.ts";

const CONFIG = documented("getting-started.md", "asWarnings");
const IDS = "export const path = (userId: string, teamId: string) => userId + teamId;\n";

it("has a config with which ESLint passes, and check still counts the findings", async () => {
  const box = projectSandbox({
    "eslint.config.js": CONFIG,
    "src/user.ts": IDS,
    "outside-the-tsconfig.ts": IDS,
  }).linkTyperung();
  expect(box.eslint(".")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/warning .* typerung\/no-unbranded-id/),
  });
  expect((await typerung(box, "check")).stdout).toContain("(typerung/no-unbranded-id)");
});

it("keeps the options of strict when its rules become warnings", () => {
  const box = projectSandbox({ "eslint.config.js": CONFIG.replace("recommended", "strict") });
  const { rules } = JSON.parse(box.linkTyperung().eslint("--print-config", "src/a.ts").stdout);
  expect(rules["typerung/prefer-safe-index"]).toMatchObject([1, { everyRead: true }]);
});

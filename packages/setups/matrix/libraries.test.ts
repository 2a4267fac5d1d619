import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { Installation } from "../src/installation.ts";
import { documented, sourcesOf } from "../src/projects.ts";
import { COMPILER_OPTIONS, MODEL, readBy, TYPE_READERS } from "../src/type-readers.ts";

/** Peers that only a running application needs are left out. */
function installed(box, ...packages) {
  const project = new Installation(box, { node: "24", manager: "npm" });
  box.write({
    ".npmrc": "legacy-peer-deps=true\nignore-scripts=true\n",
    "eslint.config.mjs": documented("plugin.md", "// or "),
  });
  return project.install(
    ...["typerung", "eslint@10.17.0", "typescript@5.9.3", "zod@4.6.7", ...packages],
  );
}

it.each(TYPE_READERS)("$tool generates the same after every fix", (reader) => {
  const box = projectSandbox(readBy(reader), COMPILER_OPTIONS);
  const project = installed(box, ...reader.packages);
  const generate = () => {
    project.expect(0, "npm", "run", "generate");
    return reader.outputs.map((name) => box.read(name));
  };
  const original = sourcesOf(box);
  const before = generate();

  project.lint("src", "--fix");
  expect(box.read("src/desk.ts")).toContain("bookId: BookId");
  expect(generate()).toEqual(before);

  box.write(original);
  project.expect(0, "typerung", "fix");
  expect(box.read("src/desk.ts")).toContain("bookId: BookId");
  expect(generate()).toEqual(before);

  // What was held back does change it.
  box.write({ [MODEL]: box.read(MODEL).replace("state: string", 'state: "open" | "returned"') });
  expect(generate()).not.toEqual(before);
});

const CALLBACK = code`
  (side: "top" | "left" | "right"): string => {
    switch (side) {
      case "top":
        return "north";
      case "left":
        return "west";
      case "right":
        return "east";
    }
  }
`.trim();

/** The opening of a module, and calls in it that send `CALLBACK`. */
const SENDERS = {
  puppeteer: [
    'import type { Page } from "puppeteer-core"; declare const page: Page;',
    'page.evaluate(CALLBACK, "top" as const)',
    'page.evaluateOnNewDocument(CALLBACK, "top" as const)',
    'page.locator(() => "top" as const).map(CALLBACK)',
  ],
  selenium: [
    'import { By, type WebDriver } from "selenium-webdriver"; declare const driver: WebDriver;',
    'driver.executeScript(CALLBACK, "top")',
    'By.js(CALLBACK, "top")',
  ],
  webdriverio: [
    'import type { Browser } from "webdriverio"; declare const browser: Browser;',
    'browser.execute(CALLBACK, "top" as const)',
  ],
  vueuse: ['import { useWebWorkerFn } from "@vueuse/core";', "useWebWorkerFn(CALLBACK)"],
  extension: [
    '/// <reference types="chrome" />',
    'chrome.scripting.executeScript({ target: { tabId: 1 }, args: ["top"], func: CALLBACK })',
  ],
  reanimated: ['import { runOnUI } from "react-native-reanimated";', "runOnUI(CALLBACK)"],
};

it("hoists nothing out of a callback that a library sends", () => {
  const sent = Object.fromEntries(
    Object.entries(SENDERS).flatMap(([name, [opening, ...calls]]) =>
      calls.map((call, index) => [
        `src/${name}-${index}.ts`,
        `${opening}\n\nexport const result: unknown = ${call.replace("CALLBACK", CALLBACK)};\n`,
      ]),
    ),
  );
  const local = `export const result = (["top"] as const).map(${CALLBACK});\n`;
  const box = projectSandbox({ ...sent, "src/local.ts": local }, { lib: ["es2022", "dom"] });
  const project = installed(
    box,
    "puppeteer-core@24.43.1",
    "@types/selenium-webdriver@4.35.7",
    "webdriverio@9.33.1",
    "@vueuse/core@14.4.0",
    "@types/chrome@0.3.10",
    "react-native-reanimated@4.8.1",
  );
  project.expect(0, "tsc");
  project.lint("src", "--fix");
  project.run("typerung", "fix");
  expect(box.read("src/local.ts")).not.toContain("switch");
  expect(sourcesOf(box)).toMatchObject(sent);
});

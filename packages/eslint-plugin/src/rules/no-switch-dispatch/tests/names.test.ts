import { code } from "@typerung/contract/code";
import { fixes } from "./outcomes.ts";

const giving = (host, [a, b, c]) => code`
  export function ${host}(mode: "a" | "b" | "c", n: number): string {
    switch (mode) { case "a": return ${a}; case "b": return ${b}; case "c": return ${c}; }
  }
`;
const TEXTS = ['"x"', '"y"', '"z"'];
const CALLS = ["String(n)", "JSON.stringify(n)", "encodeURIComponent(n)"];

for (const [host, arms, name] of [
  ["inferLanguage", TEXTS, "languageByMode"],
  ["describeBackupFailure", TEXTS, "labelByMode"],
  ["modeToColor", TEXTS, "colorByMode"],
  ["toFileMode", TEXTS, "fileModes"],
  ["formatPrice", CALLS, "priceFormatters"],
  ["processOrder", CALLS, "modeHandlers"],
]) {
  fixes(`the arms of ${host}, as ${name}`, giving(host, arms), [`const ${name}`], {
    calls: [`${host}("b", 3)`],
  });
}

for (const [host, name] of [
  ["formatEventType", "labelByEventType"],
  ["getEventTypeIcon", "iconByEventType"],
  ["getMimeType", "mimeTypes"],
]) {
  const text = giving(host, TEXTS).replaceAll("mode", "type");
  fixes(`a key called type in ${host}, as ${name}`, text, [`const ${name}:`], {
    calls: [`${host}("b", 3)`],
  });
}

fixes(
  "two dispatches that want one name, which a local has too",
  code`
    export function rank(isLate: boolean, key: "a" | "b" | "c"): number {
      const rankByKey = 4;
      if (isLate) {
        switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; default: return rankByKey; }
      }
      switch (key) { case "a": return 5; case "b": return 6; case "c": return 7; default: return 0; }
    }
  `,
  ["const rankByKey2:", "const rankByKey3:"],
  { calls: ["rank(true, 'a')", "rank(true, 'z')", "rank(false, 'c')"] },
);

fixes(
  "a wrapped callback, by the name of its variable",
  code`
    const memo = (make: () => string): string => make();
    export function Button(size: "s" | "m" | "l"): string {
      const padding = memo(() => {
        switch (size) { case "s": return "p-1"; case "m": return "p-2"; case "l": return "p-4"; }
      });
      return padding;
    }
  `,
  ["const paddingBySize"],
  { calls: ['Button("m")', 'Button("")'] },
);

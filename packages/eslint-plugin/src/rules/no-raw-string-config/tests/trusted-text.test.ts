import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

const compilerOptions = { lib: ["es2022", "dom"] };
const SKIN = 'type Skin = "day" | "night";\n';
const test = (name, text) => ({ name, code: SKIN + text, compilerOptions });
const from = (source, name, text) => ({
  ...test(name, text),
  errors: [
    { messageId: "trustedText", data: { source, type: "Skin", values: '"day" or "night"' } },
  ],
});

ruleSuite(noRawStringConfig, {
  valid: [
    test("the program's own text", 'export const skin = "day,night".split(",")[0] as Skin;'),
    test("a map's value", 'export const skin = new Map<string, string>().get("skin") as Skin;'),
    test(
      "text that is tested first",
      `const text = localStorage.getItem("skin");
export const skin = ["day", "night"].includes(text ?? "") || text === "day" ? (text as Skin) : "day";`,
    ),
    test(
      "a result that is tested",
      `const skin = localStorage.getItem("skin") as Skin;
export const isDark = skin === "night";`,
    ),
    test("a cast made to search", 'export const isSkin = ["day"].includes(location.hash as Skin);'),
  ],
  invalid: [
    from(
      "the URL",
      "a parameter",
      'export const skin = new URL("").searchParams.get("s") as Skin;',
    ),
    from(
      "the browser's storage",
      "through a constant",
      'const text = localStorage.getItem("skin");\nexport const skin = text as Skin;',
    ),
    {
      ...test(
        "a cookie, through a function, with a fallback",
        code`
          const read = (name: string) => document.cookie.split(name)[1];
          export const skin = (read("skin=") as Skin) || "day";
        `,
      ),
      errors: [
        {
          messageId: "trustedText",
          suggestions: [
            {
              messageId: "useGuard",
              output:
                SKIN +
                code`
                  const read = (name: string) => document.cookie.split(name)[1];
                  function toSkin(value: unknown): Skin | undefined {
                    return value === "day" || value === "night" ? value : undefined;
                  }

                  export const skin = toSkin(read("skin=")) || "day";
                `,
            },
          ],
        },
      ],
    },
  ],
});

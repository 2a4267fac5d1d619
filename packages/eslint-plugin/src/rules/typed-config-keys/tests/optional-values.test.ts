import { ruleSuite } from "@typerung/contract/rule-suite";
import { typedConfigKeys } from "../rule.ts";

const REST = ` = { "prod.url": "a", "prod.host": "b", "dev.url": "c", "dev.host": "d" };
export const url: string = config["prod.url"]!;\n`;
const ALIAS = 'type ConfigKey = `${"prod" | "dev"}.${"url" | "host"}`;\n\n';

ruleSuite(typedConfigKeys, {
  invalid: ["Partial<Record<K, string>>", "Record<K, string | null>"].map((type) => ({
    name: `keeps the \`!\` that ${type} still needs`,
    code: `const config: ${type.replace("K", "string")}${REST}`,
    output: `${ALIAS}const config: ${type.replace("K", "ConfigKey")}${REST}`,
    errors: [{ messageId: "looseKeys" }],
  })),
});

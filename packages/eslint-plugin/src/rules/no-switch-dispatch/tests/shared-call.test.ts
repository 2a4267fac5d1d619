import { code } from "@typerung/contract/code";
import { fixes, strangers } from "./outcomes.ts";

const pushing = (key, item) => code`
  export function find(channel: ${key}): unknown[] {
    const paths: ${item}[] = [];
    switch (channel) {
      case "stable":
        // The usual place.
        paths.push("/opt//a");
        break;
      case "beta":
        paths.push("/opt/b");
        break;
      case "dev":
        paths.push("");
        break;
    }
    return paths;
  }
`;
const calls = ["'stable'", "'dev'", ...strangers("'beta'")].map((key) => `find(${key})`);

fixes(
  "one call with a string for each member, as a table",
  pushing('"stable" | "beta" | "dev"', "string"),
  ['beta: "/opt/b",', "paths.push(pathByChannel[channel]);"],
  { calls },
);

fixes(
  "one call with a string for some keys, as a Map",
  pushing("string", "string"),
  ["if (path !== undefined) {\n    paths.push(path);"],
  { calls },
);

fixes(
  "one call that takes only some strings, with handlers",
  pushing("string", '("/opt//a" | "/opt/b" | "")'),
  ['(paths) => paths.push("/opt/b")'],
  { calls },
);

fixes(
  "a fallback that makes the same call, as one call",
  pushing("string", "string").replace(
    'case "dev":',
    'default: paths.push("?"); break; case "dev":',
  ),
  ['paths.push(pathByChannel.get(channel) ?? "?");'],
  { calls },
);

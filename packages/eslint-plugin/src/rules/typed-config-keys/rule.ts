import { filesThatSee, isComponentFile } from "@typerung/analysis/project";
import { configTables, lookupsOf, misspelledKeys } from "@typerung/analysis/subjects/closed-sets";
import { nameSupply } from "../../edits/fresh-name.ts";
import { createRule } from "../../rule/create-rule.ts";
import { missingKeyFinding, misspelledKeyFindings } from "./key-findings.ts";
import { type MessageId, MESSAGES } from "./messages.ts";
import { tableFinding } from "./table-finding.ts";

export const typedConfigKeys = createRule<[], MessageId>({
  name: "typed-config-keys",
  meta: {
    type: "problem",
    docs: {
      description: "Require a key type for tables with structured keys",
      level: 10,
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find({ program, checker, file }) {
    const freshName = nameSupply(checker, file);
    return configTables(program).flatMap((config) => {
      const home = config.table.name.getSourceFile();
      // Each component has a program of its own in ESLint, in which every table is traced anew.
      if (isComponentFile(file) && !filesThatSee(program, home).has(file)) return [];
      const lookups = lookupsOf(program, config);
      const isHere = home === file;
      if (!isHere && lookups.missing.length === 0) return [];
      const corrections = misspelledKeys(config);
      const meantKeys = new Set(corrections.values());
      // Where the table has the typo, the read is right.
      const reads = lookups.missing
        .filter(({ at, key }) => at.getSourceFile() === file && !meantKeys.has(key))
        .map((missing) => missingKeyFinding(config, missing));
      if (!isHere) return reads;
      const typos = [...misspelledKeyFindings(config, corrections), ...reads];
      if (corrections.size > 0 || lookups.missing.length > 0) return typos;
      return tableFinding(program, config, lookups, freshName) ?? [];
    });
  },
});

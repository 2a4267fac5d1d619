import { idProject } from "@typerung/analysis/subjects/ids";
import { importPolicy } from "../../rule/boundaries.ts";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import { typesReadByTools } from "../../rule/settings.ts";
import { brandWriter } from "./fix/brand-edits.ts";
import { findBrandsModule } from "./brands-module.ts";
import { decide } from "./decide.ts";
import { findUnbranded } from "./find-unbranded.ts";
import { type MessageId, MESSAGES } from "./messages.ts";
import { DEFAULT_OPTIONS, type Options, OPTIONS_SCHEMA, patternProblem } from "./options.ts";

const TOP = { pos: 0, end: 0 };

export const noUnbrandedId = createRule<[Options], MessageId>({
  name: "no-unbranded-id",
  hasCostlyProofs: true,
  meta: {
    type: "suggestion",
    docs: {
      description: "Require IDs to have a branded type, so that one kind cannot pass for another",
      level: 11,
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [OPTIONS_SCHEMA],
    defaultOptions: [DEFAULT_OPTIONS],
    messages: MESSAGES,
  },
  find(subject, [options]) {
    const { file, program } = subject;
    const { only, ...naming } = { ...DEFAULT_OPTIONS, ...options };
    const badPattern = patternProblem(naming.patterns);
    if (badPattern) return [{ at: TOP, messageId: "badPattern", data: { problem: badPattern } }];

    const project = idProject(program, naming, typesReadByTools(subject));
    const slots = findUnbranded(project, file, only);
    if (slots.length === 0) return [];
    const { file: brandsModule, problem } = findBrandsModule(subject);
    const write = brandWriter(project, file);
    const mayImport = importPolicy(subject);
    const findings = slots.map((slot): Finding<MessageId> => {
      const { name, primitive, declaration } = slot;
      const at = declaration.name ?? declaration;
      if (subject.skipsFixes) return { at, messageId: "unknownKind", data: { name, primitive } };
      const { fix, ...message } = decide(project, slot, brandsModule, mayImport);
      const edits = fix && !problem ? write(slot, fix.kind, fix.declared) : undefined;
      const finding = { ...message, at };
      if (!edits || message.messageId !== "seenByComponents") return { ...finding, edits };
      return { ...finding, suggestions: [{ ...message, messageId: "brand", edits }] };
    });
    return problem
      ? [{ at: TOP, messageId: "badBrandsModule", data: { problem } }, ...findings]
      : findings;
  },
});

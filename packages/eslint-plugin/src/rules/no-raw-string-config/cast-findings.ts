import { trustedTextIn } from "@typerung/analysis/subjects/outside-data";
import { excerpt } from "../../rule/excerpt.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import { textGuard } from "./fix/text-guard.ts";
import { type MessageId, valueList } from "./messages.ts";

/** The file's casts that take outside text for a member of a closed set. */
export function castFindings({ program, file }: Subject): Finding<MessageId>[] {
  return trustedTextIn(program, file).map((text) => {
    const { cast, source, values } = text;
    const edits = textGuard(program, text);
    return {
      at: cast,
      messageId: "trustedText",
      data: { source, type: excerpt(cast.type), values: valueList(values, "or") },
      suggestions: edits ? [{ messageId: "useGuard", edits }] : [],
    };
  });
}

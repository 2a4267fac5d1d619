import type { PartialMap } from "@typerung/analysis/subjects/branches";
import type ts from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { wordList } from "../../rule/word-list.ts";
import { labelWriter } from "./fix/labels.ts";
import type { MessageId } from "./messages.ts";

/** Reports the members that a map lacks. There is no fix, since only a person knows their values. */
export function mapFinding(
  program: ts.Program,
  { name, keys, missing }: PartialMap,
): Finding<MessageId> {
  const write = labelWriter(program, name, keys);
  const members = missing.map(
    (member) => write(member)?.text ?? program.getTypeChecker().typeToString(member.type),
  );
  const data = { map: name.getText(), members: wordList(members, "or") };
  return { messageId: "missingEntries", at: name, data, members };
}

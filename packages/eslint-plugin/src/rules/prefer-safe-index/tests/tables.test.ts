import { ruleSuite } from "@typerung/contract/rule-suite";
import { preferSafeIndex } from "../rule.ts";

const source = (table, read) =>
  `type Status = "new" | "paid" | "on hold";\nconst labels${table};\nexport const label = (status: Status): string => ${read};\n`;

const PARTIAL = ': Record<string, string> = { new: "New", paid: "Paid" }';
const COMPLETED =
  ' = { new: "New", paid: "Paid", "on hold": "TODO" } satisfies Record<Status, string>';

ruleSuite(preferSafeIndex, {
  valid: [
    {
      name: "a variable that is declared again from itself",
      code: source(PARTIAL, '{ var text = labels[status]; var text = text; return text ?? ""; }'),
    },
    { name: "a fallback", code: source(PARTIAL, "labels[status] ?? status") },
    { name: "a test", code: source(PARTIAL, 'status in labels ? labels[status] : ""') },
    { name: "a narrowed key", code: source(PARTIAL, 'status === "on hold" ? "" : labels[status]') },
    {
      name: "a table that is filled later",
      code: `${source(PARTIAL, "labels[status]!")}labels["on hold"] = "";\n`,
    },
  ],
  invalid: [
    {
      name: "a missing key behind a `!`",
      code: source(PARTIAL, "labels[status]!"),
      errors: [
        {
          messageId: "partialTable",
          data: { table: "labels", missing: '"on hold"', read: "labels[status]" },
          suggestions: [
            { messageId: "addEntries", output: source(COMPLETED, "labels[status]") },
            {
              messageId: "usePartial",
              output: source(
                ': Partial<Record<Status, string>> = { new: "New", paid: "Paid" }',
                "labels[status]!",
              ),
            },
          ],
        },
      ],
    },
    {
      name: "a missing key behind a cast",
      code: source(' = { new: "New", paid: "Paid" } as Record<Status, string>', "labels[status]"),
      errors: [
        {
          messageId: "partialTable",
          suggestions: [{ messageId: "addEntries", output: source(COMPLETED, "labels[status]") }],
        },
      ],
    },
    {
      name: "a complete table that takes any key",
      code: source(
        ': { [key: string]: string } = { new: "New", paid: "Paid", "on hold": "TODO" }',
        "labels[status]!",
      ),
      errors: [
        {
          messageId: "looseTable",
          suggestions: [{ messageId: "useKeyType", output: source(COMPLETED, "labels[status]") }],
        },
      ],
    },
  ],
});

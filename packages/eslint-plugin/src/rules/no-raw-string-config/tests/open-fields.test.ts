import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawStringConfig } from "../rule.ts";

const compilerOptions = { experimentalDecorators: true };
const quiet = (name, text) => ({ name, code: text, compilerOptions });
/** A case with one finding, whose suggestion makes each replacement of some pairs. */
const found = (name, text, messageId, suggestion?, ...pairs) => ({
  ...quiet(name, text),
  errors: [{ messageId, suggestions: suggestion ? [offer(text, suggestion, ...pairs)] : [] }],
});
const offer = (text, messageId, ...pairs) => ({
  messageId,
  output: pairs.reduce((output, [from, to]) => output.replace(from, to), text),
});

const zod = (field, rest) => code`
  import { z } from "zod";

  export const STAGES = ["open", "held", "done"] as const;
  export const ticket = z.object({ ${field} });
  type Ticket = z.infer<typeof ticket>;
  export const use = (t: Ticket) => ${rest};
`;
const dto = (field, rest) => code`
  import { IsEnum, IsIn } from "class-validator";

  export enum Role { Admin = "admin", Guest = "guest" }
  export class Move { ${field} }
  export const use = (dto: Move) => ${rest};
`;
const table = (column, rest) => code`
  import { pgTable, text } from "drizzle-orm/pg-core";

  export type Shift = "early" | "late";
  export const clerks = pgTable("clerks", { name: text("name"), shift: ${column} });
  export const use = (row: typeof clerks.$inferSelect) => ${rest};
`;
const wire = (rest, field = "status") => code`
  export enum Status { Paid = "paid", Sent = "sent", Lost = "lost" }
  interface Order { ${field}: string }
  export const load = (text: string) => JSON.parse(text) as Order;
  export const use = (order: Order) => ${rest};
`;
const TESTED = 'order.status === "new" || order.status === "held" || order.status === "gone"';

const choices = code`
  import { z } from "zod";

  export const ticket = z.object({ step: z.string() });
  export const steps = [{ value: "open" }, { value: "done" }];
  export const isOpen = (t: z.infer<typeof ticket>) => t.step === "open";
  export const isDone = (t: z.infer<typeof ticket>) => t.step === "dnoe";
`;
const stored = code`
  type State = "open" | "cancelled";
  interface Task { state: string }
  export const store = (state: State): Task => ({ state });
  export const load = (state: string): Task => ({ state });
  export const isOver = (task: Task) => task.state === "canceled";
`;
const memoised = code`
  import { memo } from "react";

  type Phase = "loading" | "ready";
  const Inner = ({ phase }: { phase: string }) => <p>{phase === "loading" ? 1 : 2}</p>;
  const Panel = memo(Inner, (a, b) => a.phase === b.phase);
  export const Page = ({ phase }: { phase: Phase }) => <Panel phase={phase} />;
`;

ruleSuite(noRawStringConfig, {
  valid: [
    quiet("a schema's field with no list", zod("kind: z.string()", 't.kind === "bug"')),
    quiet("a value that the list lacks", zod("stage: z.string()", 't.stage === "archived"')),
    quiet("a default that the list lacks", zod('stage: z.string().default("none")', "t.stage")),
    quiet("text that is cut up", zod("stage: z.string()", 't.stage.split("/")')),
    quiet("text with a format", zod("stage: z.string().regex(/^a/)", "t.stage")),
    quiet("a validated field that nothing reads", dto('@IsIn(["a", "b"]) state!: string;', "dto")),
    quiet("a list of numbers", dto("@IsIn([1, 2]) state!: string;", "dto.state")),
    quiet(
      "a column that lists its values",
      table('text({ enum: ["early"] })', "row.shift as Shift"),
    ),
    quiet("a column that is never cast", table("text()", 'row.shift === "early"')),
    quiet("two tests", wire('order.status === "new" || order.status === "held"')),
    quiet("a name", wire(TESTED.replaceAll("status", "name"), "name")),
    quiet("media types", wire(TESTED.replace(/"(\w+)"/g, '"image/$1"'))),
    quiet(
      "a switch that expects other values",
      wire(
        '{ switch (order.status) { case "a1": case "b1": case "c1": return 1; default: return 0; } }',
      ),
    ),
  ],
  invalid: [
    found(
      "a schema's field beside its list",
      zod("stage: z.string().min(1).optional()", "t.stage"),
      "openSchemaField",
      "useEnum",
      ["string().min(1)", "enum(STAGES)"],
    ),
    found(
      "a schema's field that is cast",
      zod("size: z.string()", '{ const { size } = t; return size as "s" | "m"; }'),
      "openSchemaField",
      "useEnum",
      ["string()", 'enum(["s", "m"])'],
      [' as "s" | "m"', ""],
    ),
    found("text that is tidied first", zod("stage: z.string().trim()", "t"), "openSchemaField"),
    found(
      "a field of Valibot",
      code`
        import * as v from "valibot";

        export const ROLES = ["admin", "guest"];
        export const user = v.object({ role: v.optional(v.string(), "guest") });
      `,
      "openSchemaField",
      "useEnum",
      ["string()", 'picklist(["admin", "guest"])'],
    ),
    {
      ...quiet("the choices of a form, and a slip", choices),
      errors: [
        {
          messageId: "openSchemaField",
          suggestions: [
            offer(choices, "useEnum", ["string()", 'enum(["open", "done"])'], ["dnoe", "done"]),
          ],
        },
        { messageId: "typo", suggestions: [offer(choices, "useMeant", ["dnoe", "done"])] },
      ],
    },
    found(
      "a validator's list",
      dto('@IsIn(["draft", "live"]) state?: string;', "dto.state"),
      "openFieldFixable",
      "heldFix",
      ["?: string", '?: "draft" | "live"'],
    ),
    found(
      "a validator's enum",
      dto("@IsEnum(Role) role!: string;", "dto.role"),
      "openField",
      "useUnion",
      ["!: string", "!: Role"],
    ),
    {
      ...quiet(
        "a test that the validator rules out",
        dto('@IsIn(["draft", "live"]) state!: string;', 'dto.state === "hidden"'),
      ),
      errors: [{ messageId: "openField" }, { messageId: "outsider" }],
    },
    found(
      "a column that is cast",
      table("text().notNull()", "row.shift as Shift"),
      "openFieldFixable",
      "heldFix",
      ["text().", "text().$type<Shift>()."],
      [" as Shift", ""],
    ),
    found("a handful of tests", wire(TESTED), "openField", "useUnion", [
      "status: string",
      'status: "new" | "held" | "gone"',
    ]),
    found("the members of an enum", wire("order.status === Status.Paid"), "openField", "useUnion", [
      "status: string",
      "status: Status",
    ]),
    found("another spelling of a union's member", stored, "typo", "useMeant", [
      '"canceled"',
      '"cancelled"',
    ]),
    {
      name: "a prop of a memoised component",
      filename: "case.tsx",
      compilerOptions: { jsx: "react-jsx" },
      code: memoised,
      output: memoised.replace("phase: string", "phase: Phase"),
      errors: [{ messageId: "closedSet" }],
    },
    {
      name: "an annotated table of one entry",
      code: 'const paths: Record<string, string> = { home: "/" };\nexport const start = paths["home"];',
      output:
        'const paths = { home: "/" } as const satisfies Record<string, string>;\nexport const start = paths["home"];',
      errors: [{ messageId: "looseTable" }],
    },
  ],
});

ruleSuite(noRawStringConfig, {
  valid: [
    quiet(
      "a tested field that is also looked up",
      wire(`${TESTED} || ({} as Record<string, string>)[order.status]`),
    ),
    quiet("a generated file", `// Code generated by a tool. DO NOT EDIT.\n${wire(TESTED)}`),
  ],
});

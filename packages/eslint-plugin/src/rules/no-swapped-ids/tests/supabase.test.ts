import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noUnbrandedId } from "../../no-unbranded-id/rule.ts";
import { noSwappedIds } from "../rule.ts";

const relation = (column, table) =>
  `{ foreignKeyName: "fk"; columns: ["${column}"]; referencedRelation: "${table}" }`;

const TYPES = code`
  export type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[]

  export type Database = {
    public: {
      Tables: {
        members: { Row: { id: string }; Relationships: [] }
        posts: {
          Row: { id: string; writer_id: string; home_id: string }
          Relationships: [${relation("writer_id", "members")}, ${relation("home_id", "blogs")}]
        }
      }
    }
  }
`;

const calling = (call) => ({
  name: call,
  files: { "types.ts": TYPES },
  code: code`
    import type { Database } from "./types";
    type Tables = Database["public"]["Tables"];
    declare const a: Tables["members"]["Row"], b: Tables["posts"]["Row"];
    declare function follow(memberId: string, blogId: string): void;
    ${call};
  `,
});

const swapped = (wrong, right) => ({
  ...calling(wrong),
  errors: [
    { messageId: "swapped", suggestions: [{ messageId: "swap", output: calling(right).code }] },
  ],
});

ruleSuite(noSwappedIds, {
  valid: [calling("follow(b.writer_id, b.home_id)")],
  invalid: [
    swapped("follow(b.home_id, b.writer_id)", "follow(b.writer_id, b.home_id)"),
    swapped("follow(b.home_id, a.id)", "follow(a.id, b.home_id)"),
  ],
});

ruleSuite(noUnbrandedId, {
  valid: [{ name: "Supabase's types, which have no header", code: TYPES }],
  invalid: [
    ["blogs", "BlogId"],
    ["blog_type", "BlogTypeId"],
  ].map(([table, kind]) => ({
    name: `an ID takes its kind from the column that it filters by, which refers to ${table}`,
    files: { "types.ts": TYPES.replace("blogs", table) },
    code: code`
        import type { Database } from "./types";
        type Post = Database["public"]["Tables"]["posts"]["Row"];
        declare function find<Args extends { where: Partial<Post> }>(args: Args): void;
        export const load = (home_id: string) => find({ where: { home_id } });
      `,
    errors: [{ messageId: "unbranded" }],
    output: code`
        import type { Database } from "./types";
        type ${kind} = string & { readonly __brand?: "${kind}" };

        type Post = Database["public"]["Tables"]["posts"]["Row"];
        declare function find<Args extends { where: Partial<Post> }>(args: Args): void;
        export const load = (home_id: ${kind}) => find({ where: { home_id } });
      `,
  })),
});

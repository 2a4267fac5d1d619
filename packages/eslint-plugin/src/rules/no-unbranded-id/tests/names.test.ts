import { ruleSuite } from "@typerung/contract/rule-suite";
import { noUnbrandedId } from "../rule.ts";

/** A case in which every `$` is a `string` that becomes a `UserId`. */
const branded = (name, text) => ({
  name,
  code: text.replaceAll("$", "string"),
  errors: text.match(/\$/g).map(() => ({ messageId: "unbranded" })),
  output: `type UserId = string & { readonly __brand?: "UserId" };\n\n${text.replaceAll("$", "UserId")}`,
});

ruleSuite(noUnbrandedId, {
  valid: [
    {
      name: "a pattern that picks members of a union",
      code: `export type Owned<Row> = Extract<Row, { teamId: string }>;`,
    },
    {
      name: "bare ids with no plain kind",
      code: `export declare function getUser(ids: string[]): void;
        export declare function getUserOrders(ids: string[]): void;
        export declare function loadNames(ids: string[]): void;
        export declare function checkExists(id: string): void;
        export declare function loadAsync(id: string): void;`,
    },
  ],
  invalid: [
    branded(
      "people in their roles, in a project that has users",
      `export declare function find(userId: $): void;
export declare function audit(actorId: $): void;
export declare function list(excludeUserId: $, authUserId: $): void;`,
    ),
    branded(
      "a function's name says whose ID it takes",
      `export declare function getReviewsByUserId(id: $): void;
export declare function getPostsByUserId({ id }: { id: $ }): void;`,
    ),
    {
      ...branded(
        "names that an option joins",
        `export declare function find(userId: $, staffId: $, login: $): void;`,
      ),
      options: [{ kinds: { UserId: ["staffId", "login"] } }],
    },
    branded(
      "a list of the things that a function looks up",
      `export declare function deleteUsers(ids: $[]): void;
export declare class UserRepository {
  findMany(ids: readonly $[]): void;
}`,
    ),
    branded(
      "a lookup whose name also says how it ends",
      `export declare function getUserOrThrow(id: $): void;
export declare function getUserAsync(id: $): void;
export declare function userExists(id: $): boolean;`,
    ),
    branded(
      "two roles of people that meet",
      "export const isOwn = (ownerId: $, viewerId: $): boolean => ownerId === viewerId;",
    ),
    branded(
      "who created a record",
      "export interface Note {\n  createdById: $;\n  updated_by_id: $;\n}",
    ),
    {
      name: "what replaced a record",
      code: "export interface Note {\n  replacedById: string;\n}",
      errors: [{ messageId: "unknownKind" }],
    },
  ],
});

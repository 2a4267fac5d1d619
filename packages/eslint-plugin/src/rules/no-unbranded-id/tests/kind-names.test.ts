import { code } from "@typerung/contract/code";
import { lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { noUnbrandedId } from "../rule.ts";

function kindsIn(text) {
  const config = { plugins: { t: { rules: { ids: noUnbrandedId } } }, rules: { "t/ids": "error" } };
  return lint({ files: { "case.ts": text }, config }, "case.ts").map(
    ({ message }) => /Brand it as `(\w+)`/.exec(message)?.[1],
  );
}

it("drops a word that says how an ID was come by, unless it is the noun", () => {
  const text =
    "export interface A { chosenPlanId: string; settingPlanId: string; settingId: string }";
  expect(kindsIn(text)).toEqual(["PlanId", "PlanId", "SettingId"]);
  expect(kindsIn("export declare function check(builtPageId: string): void;")).toEqual(["PageId"]);
});

it.each([
  ["blockedUserIds", "UserId"],
  ["loggedInUserId", "UserId"],
  ["createdByUserId", "UserId"],
  ["inReplyToMessageId", "MessageId"],
  ["awayTeamId", "TeamId"],
  ["savedOwnerId", "OwnerId"],
  ["ifBaseRevisionId", "RevisionId"],
  ["baseId", "BaseId"],
  ["publishedId", "PublishedId"],
  ["hashedUserId", "HashedUserId"],
  ["feedItemId", "FeedItemId"],
  ["linkedInProfileId", "LinkedInProfileId"],
  ["toDoId", "ToDoId"],
  ["checkInId", "CheckInId"],
])("gives `%s` the kind `%s`", (name, kind) => {
  expect(kindsIn(`export declare function use(${name}: string): void;`)).toEqual([kind]);
});

it("joins a short form that is not spelt from the word's own letters", () => {
  const text = code`
    export declare function settle(txnId: string): void;
    export declare function refund(txnId: string): void;
    export const close = (transactionId: string): void => settle(transactionId);
  `;
  expect(kindsIn(text)).toEqual(["TxnId", "TxnId", "TxnId"]);
});

it("does not take an `id` for the kind that another field of its type has", () => {
  const text = code`
    export interface ToolCall { id: string; callId: string }
    export declare function answer(callId: string): void;
    export declare function drop(entryId: string): void;
    export const forget = (call: ToolCall): void => drop(call.id);
  `;
  expect(kindsIn(text).slice(0, 2)).toEqual(["CallId", "CallId"]);
  expect(kindsIn(text)[2]).toBe("EntryId");
});

it("names a kind for what a class builds or implements", () => {
  const text = "export declare class JobBuilderImplementation { constructor(id: string) }";
  expect(kindsIn(text)).toEqual(["JobId"]);
});

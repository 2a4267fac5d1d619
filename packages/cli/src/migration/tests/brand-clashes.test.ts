import { expect, it } from "vitest";
import { culpritsOf } from "../brand-clashes.ts";

const clash = (given, wanted, ...words) => ({
  message: `Types of property '__brand' are incompatible.\n  Type '"${given}"' is not assignable to type '"${wanted}"'.`,
  words: new Set(words),
});

/** So many brandings of a kind, whose declarations are named `roomId0`, `roomId1` and so on. */
const kind = (brand, name, length) =>
  Array.from({ length }, (_, at) => ({ summary: name + at, brand, names: [name + at] }));

/** Brands that no branding has written stand in the code 50 times, but for `DeskId`. */
function givenUp(error, ...kinds) {
  const usesOf = (brand) =>
    kinds.find(([first]) => first.brand === brand)?.length ?? (brand === "DeskId" ? 1 : 50);
  return culpritsOf(error, kinds.flat(), usesOf).map(({ summary }) => summary);
}

it("gives up only the named declaration of a kind that is nearly as common", () => {
  const error = clash("UserId", "RoomId", "roomId1", "userId0");
  expect(givenUp(error, kind("UserId", "userId", 6), kind("RoomId", "roomId", 4))).toEqual([
    "roomId1",
  ]);
});

it.each([
  ["far rarer", "UserId", 8, "GroupId"],
  ["akin", "RssFeedId", 3, "FeedId"],
])("gives up all of a kind that is %s", (_, common, count, rare) => {
  const error = clash(common, rare);
  expect(givenUp(error, kind(common, "a", count), kind(rare, "b", 2))).toEqual(["b0", "b1"]);
});

it("keeps a large kind, however common the other is", () => {
  const kinds = [kind("UserId", "userId", 100), kind("RoomId", "roomId", 20)];
  expect(givenUp(clash("UserId", "RoomId", "roomId3"), ...kinds)).toEqual(["roomId3"]);
  expect(givenUp(clash("UserId", "RoomId"), ...kinds)).toEqual([]);
});

it("makes no guess for another sort of error", () => {
  const other = { message: "Cannot assign to 'East'.", words: new Set(["roomId0"]) };
  const rooms = kind("RoomId", "roomId", 1);
  expect(givenUp(clash("DeskId", "RoomId", "roomId0"), rooms)).toEqual(["roomId0"]);
  expect(givenUp(other, rooms)).toEqual([]);
});

it("decides alike on a second run, when the commoner brand is there already", () => {
  expect(givenUp(clash("UserId", "GroupId"), kind("GroupId", "b", 2))).toEqual(["b0", "b1"]);
});

it("keeps the rest of a kind that meets a rare brand of the author's", () => {
  expect(givenUp(clash("DeskId", "RoomId", "roomId2"), kind("RoomId", "roomId", 8))).toEqual([
    "roomId2",
  ]);
});

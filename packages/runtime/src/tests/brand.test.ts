import { expect, it } from "vitest";
import { brand } from "../index.ts";

const UserId = brand("UserId", (value) => value.startsWith("usr_"));

it("returns a valid value as it is", () => {
  expect(UserId("usr_1")).toBe("usr_1");
});

it("names the value and the brand when it rejects", () => {
  expect(() => UserId("tsk_1")).toThrow(new TypeError('"tsk_1" is not a valid UserId.'));
});

it("tests without throwing, and passes the validator the value alone", () => {
  expect(["usr_1", "tsk_1"].filter(UserId.is)).toEqual(["usr_1"]);
  const Alone = brand("Alone", (...values) => values.length === 1);
  expect(["a"].filter(Alone.is).map(Alone)).toEqual(["a"]);
});

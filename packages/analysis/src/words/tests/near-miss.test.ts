import { expect, it } from "vitest";
import { likelySlip, nearMiss } from "../near-miss.ts";

it.each([
  ["stagign", "staging"],
  ["stagin", "staging"],
  ["stagging", "staging"],
  ["steging", "staging"],
  ["Staging", "staging"],
  ["in_progress", "in-progress"],
  ["EU", "eu"],
  ["head", "read"],
])("finds %s one slip from %s", (value, member) => {
  expect(nearMiss(value, ["production", member])).toBe(member);
});

it.each([
  ["staging", "staging"],
  ["get", "set"],
  ["sha256", "sha255"],
  ["v1", "v2"],
  ["stage", "staging"],
  ["-", "_"],
  ["", "a"],
])("finds no slip from %j to %j", (value, member) => {
  expect(nearMiss(value, [member])).toBeUndefined();
});

it.each([
  ["stagign", "staging"],
  ["pendng", "pending"],
  ["pendin", "pending"],
  ["actve", "active"],
  ["activ", "active"],
  ["sucess", "success"],
  ["eror", "error"],
  ["fsat", "fast"],
  ["admn", "admin"],
  ["shiped", "shipped"],
  ["stoped", "stopped"],
  ["runing", "running"],
  ["postgras", "postgres"],
  ["Done", "done"],
  ["canceled", "cancelled"],
  ["kubernets", "kubernetes"],
])("takes %s for a slip for %s by its spelling", (value, meant) => {
  expect(likelySlip(value, meant)).toBe(true);
});

it.each([
  ["head", "read"],
  ["rows", "row"],
  ["row", "rows"],
  ["created", "create"],
  ["form", "from"],
  ["trail", "trial"],
  ["pong", "ping"],
  ["block", "black"],
  ["widgets", "widget"],
  ["sender", "render"],
  ["mb", "Mb"],
  ["usdt", "usdc"],
  ["monthly", "month"],
  ["iran", "iraq"],
  ["iceland", "ireland"],
  ["shopping", "shipping"],
  ["loose", "lose"],
  ["wrap-x", "wrap-y"],
  ["plan_b", "plan_a"],
  ["scaleX", "scaleY"],
  ["en-GB", "en-GH"],
])("needs more than spelling to take %s for %s", (value, meant) => {
  expect(likelySlip(value, meant)).toBe(false);
});

import { expect, it } from "vitest";
import { misspells } from "../misspelling.ts";
import { slipIndex } from "../slip-index.ts";

it.each([
  ["gpt4o", "gpt-4o"],
  ["GPT-4o", "gpt-4o"],
  ["gpt-4-o", "gpt-4o"],
  ["gpt-40", "gpt-4o"],
  ["gpt-4oo", "gpt-4o"],
  ["01-mini", "o1-mini"],
  ["o3-mni", "o3-mini"],
  ["gpt-4o-min", "gpt-4o-mini"],
  ["pt-4o-mini", "gpt-4o-mini"],
  ["gpt-4-trubo", "gpt-4-turbo"],
  ["claude-3.5-sonnet", "claude-3-5-sonnet"],
  ["wisper-1", "whisper-1"],
  ["us-esat-1", "us-east-1"],
  ["nvoa", "nova"],
])("%s misspells %s, and the index offers it", (value, listed) => {
  expect(misspells(value, listed)).toBe(true);
  expect(slipIndex([listed, "unrelated"])(value)).toEqual([listed]);
});

it.each([
  ["gpt-4o-mini", "gpt-4o"],
  ["o3", "o1"],
  ["gpt-5o", "gpt-5"],
  ["gpt-4v", "gpt-4o"],
  ["gpt-35-turbo", "gpt-3.5-turbo"],
  ["gpt-4o-2024-08-07", "gpt-4o-2024-08-06"],
  ["gpt-4o-2024-06-08", "gpt-4o-2024-08-06"],
  ["llama-3-70m", "llama-3-70b"],
  ["tts-1-sd", "tts-1-hd"],
  ["model-2-fast", "model-2-last"],
  ["head", "read"],
  ["users", "user"],
  ["en-AU", "en-AT"],
])("%s is a name of its own beside %s", (value, listed) => {
  expect(misspells(value, listed)).toBe(false);
});

it("offers few of many numbered names", () => {
  const names = Array.from({ length: 10_000 }, (_, number) => `member-${number}`);
  const close = slipIndex(names)("memebr-2345");
  expect(close).toEqual(["member-2345"]);
});

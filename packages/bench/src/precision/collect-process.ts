import { allRules } from "@typerung/plugin/rules/index";
import ts from "typescript";
import { tsconfigOf } from "../corpus/tsconfig-of.ts";
import type { CollectRequest } from "./cache.ts";
import { findingsOf } from "./findings.ts";

const { folder, rules } = JSON.parse(process.argv[2] ?? "") as CollectRequest;
const { fileNames, options } = tsconfigOf(folder);
const program = ts.createProgram(fileNames, options);
const found = allRules
  .filter((rule) => rules.includes(rule.name))
  .map((rule) => [rule.name, findingsOf(rule, program, folder)]);
process.stdout.write(JSON.stringify(Object.fromEntries(found)));

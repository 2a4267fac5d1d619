import { compilerErrors } from "@typerung/contract/compiler-errors";
import ts from "typescript";
import { tsconfigOf } from "./tsconfig-of.ts";

const folder = JSON.parse(process.argv[2] ?? "") as string;
const { fileNames, options } = tsconfigOf(folder);
const errors = compilerErrors(ts.createProgram(fileNames, options), `${folder}/`);
process.stdout.write(JSON.stringify(errors));

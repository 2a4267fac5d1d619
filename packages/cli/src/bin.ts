#!/usr/bin/env node
import Module from "node:module";
import { main } from "./main.ts";

// As `tsc` and ESLint do, from Node 22.8 on. The compiler and the commands load after this.
(Module as { enableCompileCache?: () => void }).enableCompileCache?.();

// A reader such as `head` may close the pipe early, which is no reason to stop work.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await main(process.argv.slice(2));

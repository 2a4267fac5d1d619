import { once } from "node:events";
import { CannotRun } from "../exit.ts";
import { useProjectTools } from "../tools/project-tools.ts";
import { describeFailure } from "./describe-failure.ts";
import type { Answer, ExportSource } from "./messages.ts";
import { pickExport } from "./pick-export.ts";
import { stableJson } from "./stable-json.ts";

const [source] = (await once(process, "message")) as [ExportSource];

function send(answer: Answer): void {
  process.send?.({ typerung: answer }, () => process.exit());
}

function fail(error: unknown): void {
  const problem =
    error instanceof CannotRun
      ? error.message
      : `cannot load ${source.module}: ${describeFailure(error)}`;
  send({ problem });
}

process.on("uncaughtException", fail);
process.once("beforeExit", () => fail(new Error("a top-level await never finishes.")));

try {
  useProjectTools(source.project);
  const { importModule } = await import("./import-module.ts");
  const { exports } = await importModule(source);
  send({ json: stableJson(pickExport(exports, source), source.name) });
} catch (error) {
  fail(error);
}

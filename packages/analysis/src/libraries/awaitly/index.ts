import type { Library } from "../library.ts";

export const awaitly: Library = {
  workflowSteps: {
    "awaitly#RunStep": { key: "defaultsToId" },
    "awaitly#RunStep.fromResult": { key: "defaultsToId" },
    "awaitly#RunStep.try": { key: "defaultsToId" },
    "awaitly#RunStep.withFallback": { key: "defaultsToId" },
    "awaitly#RunStep.workflow": { key: "defaultsToId" },
    "awaitly#RunStep.fromNullable": { key: "optional" },
    "awaitly#RunStep.map": { key: "optional" },
    "awaitly#RunStep.retry": { key: "optional" },
    "awaitly#RunStep.sleep": { key: "optional" },
    "awaitly#RunStep.withTimeout": { key: "optional" },
    "awaitly#RunStep.all": { key: "none" },
    "awaitly#RunStep.branch": { key: "none" },
    "awaitly#RunStep.forEach": { key: "none" },
    "awaitly#RunStep.if": { key: "none" },
    "awaitly#RunStep.label": { key: "none" },
    "awaitly#RunStep.race": { key: "none" },
    "awaitly#RunStep.withResource": { key: "none" },
    "awaitly#SagaStep": { key: "none" },
    "awaitly#SagaStep.try": { key: "none" },
  },
  resultWrappers: {
    "awaitly#durable.run": { callback: /^fn$/, isExecutor: true },
    // The `flow` that composes functions has no parameter of this name.
    "awaitly#flow": { callback: /^body$/, isExecutor: true },
    "awaitly#run": { callback: /^fn$/, isExecutor: true },
    "awaitly#run.strict": { callback: /^fn$/, isExecutor: true },
    // What version 4 declares `run` and `run.strict` as.
    "awaitly#runFn": { callback: /^fn$/, isExecutor: true },
    "awaitly#runStrict": { callback: /^fn$/, isExecutor: true },
    "awaitly#runSaga": { callback: /^fn$/, isExecutor: true },
    "awaitly#Workflow.run": { callback: /^fn$/, isExecutor: true },
    "awaitly#Workflow.runWithState": { callback: /^fn$/, isExecutor: true },
    "awaitly#from": { callback: /^fn$/ },
    "awaitly#map": { callback: /^fn$/ },
    "awaitly#mapAsync": { callback: /^fn$/ },
    "awaitly#tryAsync": { callback: /^fn$/ },
  },
  resultFields: { "awaitly#Workflow.runWithState": "result" },
  successMakers: ["awaitly#ok"],
};

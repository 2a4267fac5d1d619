export { type StepFault, stepFaultsIn } from "./step-faults.ts";

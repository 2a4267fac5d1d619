export { sentCodeAround } from "./sent-code.ts";

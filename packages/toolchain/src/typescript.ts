import { chosenCompiler, type TypeScript } from "./compiler.ts";

// The build points every import of "typescript" here.
const typescript: TypeScript = chosenCompiler();

export default typescript;

import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noRawEnv } from "../rule.ts";

const schema = (validation) => code`
  import { plainToInstance } from "class-transformer";
  import { IsIn, IsInt, IsOptional, IsUrl, validateSync } from "class-validator";
  import { check } from "./check";

  export class Variables {
    @IsUrl() DATABASE_URL!: string;
    @IsInt() PORT!: number;
    @IsOptional() @IsInt() RETRIES?: number;
    @IsIn(["s3", "local"]) STORAGE!: string;
    @IsOptional() @IsUrl() APP_URL?: string;
    @IsUrl() CDN_URL = "https://cdn.example";
  }

  export const validate = (given: object) => ${validation};
`;
const HELPER = code`
  import { type ClassConstructor, plainToInstance } from "class-transformer";
  import { validateSync } from "class-validator";

  export const check = (given: object, schema: ClassConstructor<object>) =>
    validateSync(plainToInstance(schema, given));
`;
const VALIDATES = "validateSync(plainToInstance(Variables, given))";

const test = (name, text, validation = VALIDATES) => ({
  name,
  code: `export const value = ${text};`,
  options: [{ requireConfigModule: true }],
  compilerOptions: { experimentalDecorators: true },
  files: {
    "platform.d.ts": "declare var process: { env: { [name: string]: string | undefined } };",
    "variables.ts": schema(validation),
    "check.ts": HELPER,
  },
});
const reported = (messageId, name, text, validation?) => ({
  ...test(name, `() => ${text}`, validation),
  errors: [{ messageId }],
});

ruleSuite(noRawEnv, {
  valid: [
    test("a read of a validated variable", "process.env.APP_URL"),
    test("a required one, asserted", "process.env.DATABASE_URL!"),
    test("a number", "Number(process.env.PORT)"),
    test("an optional number with a fallback", "Number(process.env.RETRIES ?? 3)"),
    test(
      "an optional number behind a test",
      "process.env.RETRIES ? Number(process.env.RETRIES) : 3",
    ),
    test("a listed one, cast", 'process.env.STORAGE as "s3" | "local"'),
    test("a class that a helper validates", "process.env.DATABASE_URL!", "check(given, Variables)"),
    test(
      "a class that is filled by hand",
      "process.env.DATABASE_URL!",
      "validateSync(Object.assign(new Variables(), given))",
    ),
  ],
  invalid: [
    {
      ...test("a variable that the class lacks", "process.env.HOST"),
      errors: [
        {
          messageId: "outside",
          data: { name: "HOST", advice: "Have `Variables` check it at start-up." },
        },
      ],
    },
    reported("nonNull", "an optional one, asserted", "process.env.APP_URL!"),
    reported("nonNull", "a default, which leaves the variable unset", "process.env.CDN_URL!"),
    reported("number", "text, taken for a number", "Number(process.env.DATABASE_URL)"),
    reported(
      "outside",
      "a class that nothing validates",
      "process.env.APP_URL",
      "plainToInstance(Variables, given)",
    ),
  ],
});

import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { noHardcodedWorkers } from "../rule.ts";

const compilerOptions = { types: ["node"] };

ruleSuite(noHardcodedWorkers, {
  valid: [
    {
      name: "the fallback of code that reads the container's quota",
      compilerOptions,
      code: code`
        import { readFileSync } from "node:fs";
        import os from "node:os";
        const [quota, period] = readFileSync("/sys/fs/cgroup/cpu.max", "utf8").split(" ");
        export const cores = quota === "max" ? os.cpus().length : Number(quota) / Number(period);
      `,
    },
    {
      name: "reports about the host",
      compilerOptions,
      code: code`
        import os from "node:os";
        console.log("cores", os.cpus().length);
        export const host = { platform: os.platform(), cores: os.cpus().length };
        export const load = () => os.loadavg().map((load) => load / os.cpus().length);
        const cpus = os.cpus();
        export const summary = [cpus.length, cpus[0]?.speed];
      `,
    },
    {
      name: "the fallback for an old Node.js",
      compilerOptions,
      code: code`
        import os from "node:os";
        export const size = os.availableParallelism?.() ?? os.cpus().length;
      `,
    },
    {
      name: "another os",

      code: code`
        const os = { cpus: () => [1] };
        export const size = os.cpus().length;
      `,
    },
  ],
  invalid: [
    {
      name: "a default import",
      compilerOptions,
      code: code`
        import os from "node:os";
        export const plan = (model: string) => ({ model, size: Math.max(1, os.cpus().length - 1) });
      `,
      errors: [
        {
          messageId: "hostCores",
          data: { call: "os.cpus()" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                import os from "node:os";
                export const plan = (model: string) => ({ model, size: Math.max(1, os.availableParallelism() - 1) });
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a renamed import",
      compilerOptions,
      code: code`
        import { cpus as listCpus, EOL } from "os";
        export const command = \`make -j\${listCpus().length}\${EOL}\`;
      `,
      errors: [
        {
          messageId: "hostCores",
          data: { call: "listCpus()" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                import { availableParallelism, EOL } from "os";
                export const command = \`make -j\${availableParallelism()}\${EOL}\`;
              `,
            },
          ],
        },
      ],
    },
    {
      name: "an import that is still needed",
      compilerOptions,
      code: code`
        import { cpus } from "node:os";
        export const size = cpus().length;
        export const processors = cpus();
      `,
      errors: [
        {
          messageId: "hostCores",
          data: { call: "cpus()" },
          suggestions: [
            {
              messageId: "detect",
              output: code`
                import { cpus, availableParallelism } from "node:os";
                export const size = availableParallelism();
                export const processors = cpus();
              `,
            },
          ],
        },
      ],
    },
    {
      name: "through a variable, require and a loop",
      compilerOptions,
      code: code`
        import cluster from "node:cluster";
        const { cpus } = require("node:os") as typeof import("node:os");
        const all = cpus();
        export const size = all.length;
        cpus().forEach(() => cluster.fork());
      `,
      errors: [
        { messageId: "hostCores", data: { call: "cpus()" } },
        { messageId: "hostCores", data: { call: "cpus()" } },
      ],
    },
    {
      name: "a list with a fallback",
      compilerOptions,
      code: code`
        import * as os from "node:os";
        const cpus = os.cpus() || [];
        export const size = cpus.length - 1;
      `,
      errors: [{ messageId: "hostCores", data: { call: "os.cpus()" } }],
    },
  ],
});

import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { completeComposite } from "../rule.ts";

ruleSuite(completeComposite, {
  valid: [
    {
      name: "whole, through another composite",

      code: code`
        const phase1 = [1], phase2 = [2], phase3a = [3], phase3b = [4];
        const phase3 = [...phase3a, ...phase3b];
        export const all = [...phase1, ...phase2, ...phase3];
        export const allPhases = [...phase1, ...phase2, ...phase3a, ...phase3b];
      `,
    },
    {
      name: "a selection by name",

      code: code`
        export const phase4a = [1], phase4b = [2], phase4c = [3];
        export const quick = [...phase4a, ...phase4b];
        export const phase4Overnight = [...phase4a, ...phase4b];
        export const allCheapPhases = [...phase4a, ...phase4b];
        export const phase4ab = [...phase4a, ...phase4b];
      `,
    },
    {
      name: "a part that is used elsewhere, under a neutral name",

      code: code`
        const step1 = () => 1, step2 = () => 2, step3 = () => 3;
        export const prepare = () => [step1(), step2()];
        export const finish = () => step3();
      `,
    },
    {
      name: "a part that is conditional, explained or deprecated",

      code: code`
        const step1 = [1], step2 = [2], step3 = [3], step4 = [4];
        /** @deprecated */
        export const step5 = [5];
        // step4 runs on its own machine.
        export const steps = (slow: boolean) => [...step1, ...step2, ...(slow ? step3 : [])];
      `,
    },
    {
      name: "numbers that are sizes, and siblings of another kind",

      code: code`
        export const sha1 = () => "", sha256 = () => "", sha512 = () => "";
        export const hashers = [sha256, sha512];
        export const task1 = () => 1, task2 = () => 2, task3 = "later";
        export const tasks = [task1, task2];
      `,
    },
    {
      name: "local names that hide the module's",

      code: code`
        export const item1 = 1, item2 = 2, item3 = 3;
        export const items = (item1: number, item2: number) => [item1, item2];
      `,
    },
  ],
  invalid: [
    {
      name: "a function that spreads its phases",

      code: code`
        const phase4a = (): number[] => [1];
        const phase4b = (): number[] => [2];
        const phase4c = (): number[] => [3];
        const phase5a = (): number[] => [4];
        export const batches = { phase4a, phase4b, phase4c, phase5a, phase4: generatePhase4All };
        function generatePhase4All(): number[] {
          return [...phase4a(), ...phase4b()];
        }
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "generatePhase4All",
            parts: "`phase4a` and `phase4b`",
            missing: "`phase4c`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                const phase4a = (): number[] => [1];
                const phase4b = (): number[] => [2];
                const phase4c = (): number[] => [3];
                const phase5a = (): number[] => [4];
                export const batches = { phase4a, phase4b, phase4c, phase5a, phase4: generatePhase4All };
                function generatePhase4All(): number[] {
                  return [...phase4a(), ...phase4b(), ...phase4c()];
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a gap in a constant list",

      code: code`
        const PHASE_1_RUNS = [{ n: 1 }], PHASE_2_RUNS = [{ n: 2 }], PHASE_3_RUNS = [{ n: 3 }];
        const PHASE_2_LIMIT = 5;
        export const ALL_RUNS = [
          ...PHASE_1_RUNS, // warm-up
          ...PHASE_3_RUNS,
        ];
        console.log(PHASE_2_RUNS, PHASE_2_LIMIT);
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "ALL_RUNS",
            parts: "`PHASE_1_RUNS` and `PHASE_3_RUNS`",
            missing: "`PHASE_2_RUNS`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                const PHASE_1_RUNS = [{ n: 1 }], PHASE_2_RUNS = [{ n: 2 }], PHASE_3_RUNS = [{ n: 3 }];
                const PHASE_2_LIMIT = 5;
                export const ALL_RUNS = [
                  ...PHASE_1_RUNS, // warm-up
                  ...PHASE_2_RUNS,
                  ...PHASE_3_RUNS,
                ];
                console.log(PHASE_2_RUNS, PHASE_2_LIMIT);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "steps in a row, one of which nothing calls",

      code: code`
        async function step1Load(): Promise<void> {}
        async function step2Parse(): Promise<void> {}
        async function step3Save(): Promise<void> {}
        export async function main(): Promise<void> {
          await step1Load()
          await step2Parse()
        }
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "main",
            parts: "`step1Load` and `step2Parse`",
            missing: "`step3Save`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                async function step1Load(): Promise<void> {}
                async function step2Parse(): Promise<void> {}
                async function step3Save(): Promise<void> {}
                export async function main(): Promise<void> {
                  await step1Load()
                  await step2Parse()
                  await step3Save()
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "concat, and a missing import",
      files: { "parts.ts": "export const partA = [1], partB = [2], partC = [3];" },
      code: code`
        import { partA, partB } from "./parts";
        export const parts = partA.concat(partB);
      `,
      errors: [
        {
          messageId: "leftOut",
          data: { composite: "parts", parts: "`partA` and `partB`", missing: "`partC`" },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                import { partA, partB, partC } from "./parts";
                export const parts = partA.concat(partB, partC);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a file for each part",
      files: {
        "m/one.ts": "export function migration1(): void {}",
        "m/two.ts": "export function migration2(): void {}",
        "m/three.ts": "export function migration3(): void {}",
      },
      code: code`
        import { migration1 } from "./m/one";
        import { migration2 } from "./m/two";
        export const migrations = [migration1, migration2];
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "migrations",
            parts: "`migration1` and `migration2`",
            missing: "`migration3`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                import { migration1 } from "./m/one";
                import { migration2 } from "./m/two";
                import { migration3 } from "./m/three";
                export const migrations = [migration1, migration2, migration3];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a registry's members",

      code: code`
        const batches = { phase4a: () => [1], phase4b: () => [2], phase4c: () => [3] };
        export const phase4 = () => [...batches.phase4b(), ...batches["phase4c"]()];
      `,
      errors: [
        {
          messageId: "leftOut",
          data: { composite: "phase4", parts: "`phase4b` and `phase4c`", missing: "`phase4a`" },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                const batches = { phase4a: () => [1], phase4b: () => [2], phase4c: () => [3] };
                export const phase4 = () => [...batches.phase4a(), ...batches.phase4b(), ...batches["phase4c"]()];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "methods, pushed one by one",

      code: code`
        export class Plan {
          allStages(): string[] {
            const stages: string[] = [];
            stages.push(...this.stageOne());
            stages.push(...this.stageTwo());
            return stages;
          }
          private stageOne() { return ["a"]; }
          private stageTwo() { return ["b"]; }
          private stageThree() { return ["c"]; }
        }
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "allStages",
            parts: "`stageOne` and `stageTwo`",
            missing: "`stageThree`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                export class Plan {
                  allStages(): string[] {
                    const stages: string[] = [];
                    stages.push(...this.stageOne());
                    stages.push(...this.stageTwo(), ...this.stageThree());
                    return stages;
                  }
                  private stageOne() { return ["a"]; }
                  private stageTwo() { return ["b"]; }
                  private stageThree() { return ["c"]; }
                }
              `,
            },
          ],
        },
      ],
    },
    {
      name: "no suggestion for a constant that is declared too late",

      code: code`
        const step1 = 1, step2 = 2;
        export const steps = [step1, step2];
        export const step3 = 3;
      `,
      errors: [
        {
          messageId: "leftOut",
          data: { composite: "steps", parts: "`step1` and `step2`", missing: "`step3`" },
        },
      ],
    },
    {
      name: "a hole is reported at the composite that owns it",

      code: code`
        export const phase1 = [1], phase4a = [2], phase4b = [3], phase4c = [4];
        export const phase4Composite = [...phase4a, ...phase4b];
        const phase4 = phase4Composite;
        export const all = [...phase1, ...phase4];
      `,
      errors: [
        {
          messageId: "leftOut",
          data: {
            composite: "phase4Composite",
            parts: "`phase4a` and `phase4b`",
            missing: "`phase4c`",
          },
          suggestions: [
            {
              messageId: "addParts",
              output: code`
                export const phase1 = [1], phase4a = [2], phase4b = [3], phase4c = [4];
                export const phase4Composite = [...phase4a, ...phase4b, ...phase4c];
                const phase4 = phase4Composite;
                export const all = [...phase1, ...phase4];
              `,
            },
          ],
        },
      ],
    },
  ],
});

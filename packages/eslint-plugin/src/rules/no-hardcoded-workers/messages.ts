export const MESSAGES = {
  literalSize:
    "A pool of {{size}} workers fits one machine: it leaves a larger one idle, and overloads a smaller one. Detect the number of cores.",
  hostCores:
    "`{{call}}` lists the host's CPUs, whatever share of them a container may use. Use `resolveWorkers()` or `os.availableParallelism()`.",
  detect: "Use `{{detection}}`.",
} as const satisfies Record<string, string>;

export type MessageId = keyof typeof MESSAGES;

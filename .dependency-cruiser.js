const ANALYSIS = "^packages/analysis/src";

/** Each imports only those before it. */
const LAYERS = [
  "base",
  "words",
  "syntax",
  "types",
  "project",
  "libraries",
  "uses",
  "flow",
  "subjects",
];

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    forbid("no-circle-of-files", {}, { circular: true }),
    { ...forbid("no-circle-of-folders", {}, { circular: true }), scope: "folder" },
    forbid(
      "analysis-stands-alone",
      { path: ANALYSIS },
      { path: "^packages/(?:cli|eslint-plugin)/" },
    ),
    forbid(
      "toolchain-stands-alone",
      { path: "^packages/toolchain/" },
      { pathNot: "^packages/toolchain/" },
    ),
    forbid("plugin-knows-no-cli", { path: "^packages/eslint-plugin/" }, { path: "^packages/cli/" }),
    ...LAYERS.slice(0, -1).map((layer, at) =>
      forbid(
        "layers-import-downwards",
        { path: `${ANALYSIS}/${layer}/` },
        { path: `${ANALYSIS}/(?:${LAYERS.slice(at + 1).join("|")})/` },
      ),
    ),
    forbid(
      "subjects-stand-alone",
      { path: `${ANALYSIS}/subjects/([^/]+)/` },
      { path: `${ANALYSIS}/subjects/`, pathNot: `${ANALYSIS}/subjects/$1/` },
    ),
    forbid(
      "libraries-stand-alone",
      { path: `${ANALYSIS}/libraries/([^/]+)/` },
      { path: `${ANALYSIS}/libraries/[^/]+/`, pathNot: `${ANALYSIS}/libraries/(?:$1|shared)/` },
    ),
    forbid(
      "enter-through-the-index",
      { path: "^(packages/[^/]+/src/[^/]+)" },
      { path: ANALYSIS, pathNot: ["^$1/", `${ANALYSIS}/(?:subjects/)?[^/]+/index[.]ts$`] },
    ),
  ],
  options: {
    includeOnly: "^packages/[^/]+/src/",
    exclude: "/tests/",
    // Imports of types count too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"] },
  },
};

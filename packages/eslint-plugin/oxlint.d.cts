import type { Plugin } from "./dist/oxlint.js" with { "resolution-mode": "import" };

declare const plugin: Plugin;
export = plugin;

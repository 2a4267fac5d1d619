import typerung from "typerung/eslint-plugin";

export default [{ ignores: ["dist"] }, ...typerung.configs.strict];

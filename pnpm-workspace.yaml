packages:
  - packages/*

allowBuilds:
  core-js: false
  esbuild: false

# The parser, the rule tester and the rules must share one copy of the AST types.
overrides:
  typescript-eslint: 8.74.0
  "@typescript-eslint/eslint-plugin": 8.74.0
  "@typescript-eslint/parser": 8.74.0
  "@typescript-eslint/rule-tester": 8.74.0
  "@typescript-eslint/utils": 8.74.0

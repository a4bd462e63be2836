import js from "@eslint/js"
import svelte from "eslint-plugin-svelte"
import { defineConfig, globalIgnores } from "eslint/config"
import globals from "globals"
import ts from "typescript-eslint"

const ban = (regex, message) => ({ regex, message })
const testing = ban("^\\..*/testing/", "Nothing in src imports src/testing.")
const svelteRoom = ban("(^|/)svelte(/|$)", "Imports point one way: svelte → runtime → codec.")
const runtimeRoom = ban("/runtime/", "Imports point one way: svelte → runtime → codec.")
const kit = ban("^\\$app/", "Only src/svelte/kit touches SvelteKit.")
const effect = ban("^effect(/|$)|/(runtime|codec)/", "The toolbelt stands alone, without Effect.")
const codecFace = ban(
  "(^|/)codec/(?!(internal|Param|Search)\\.js$)",
  "Import the codec through internal.js, Param.js or Search.js. Move logic that needs more into it.",
)
const internals = ban("^\\.\\./(.*/)?(dist/|src/(codec|runtime|svelte|testing)/)", "Import the package by its name.")

const room = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } })
const without = (files, ignores, ...names) => ({
  files,
  ignores,
  rules: { "no-restricted-globals": ["error", ...names] },
})
const dom = ["window", "document", "location", "history"]

const first = "MemberExpression[computed=true][property.value=0]"
const plainCode = {
  "no-sequences": ["error", { allowInParentheses: false }],
  "no-nested-ternary": "error",
  "no-implicit-coercion": ["error", { boolean: false }],
  curly: ["error", "multi-line"],
  "no-restricted-syntax": [
    "error",
    {
      selector: ":not(ExpressionStatement, ForStatement) > AssignmentExpression",
      message: "Assign in a statement of its own.",
    },
    {
      selector: `${first}.test, UnaryExpression[operator="!"] > ${first}, LogicalExpression[operator="&&"] > ${first}`,
      message: "Say whether a list is empty with its length.",
    },
  ],
}

export default defineConfig(
  globalIgnores(["**/dist", "**/build", "**/.svelte-kit", "**/.generated", "test-results"]),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      // Both assume an app: here links are built by the library, and plain Maps and URLs are not state.
      "svelte/no-navigation-without-resolve": "off",
      "svelte/prefer-svelte-reactivity": "off",
    },
  },
  { files: ["**/*.svelte", "**/*.svelte.ts"], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error", ...plainCode },
  },
  {
    files: ["src/**/*.ts", "example/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  room(["src/*.ts"], testing, svelteRoom, kit, codecFace),
  room(["src/codec/**"], testing, svelteRoom, runtimeRoom, kit),
  room(["src/runtime/**"], testing, svelteRoom, kit, codecFace),
  room(["src/testing/**"], svelteRoom, kit, codecFace),
  room(["src/svelte/**"], testing, kit, codecFace),
  room(["src/svelte/kit/**"], testing, codecFace),
  room(["src/svelte/toolbelt/**"], testing, kit, effect),
  room(["example/**", "bench/**"], internals),
  without(["src/codec/**"], [], ...dom, "setTimeout"),
  without(["src/runtime/**"], ["src/runtime/drivers/**", "src/runtime/api/**"], ...dom),
)

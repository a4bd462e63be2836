import { ESLint } from "eslint"
import ts from "typescript-eslint"
import { expect, test } from "vitest"

const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked })

test.each([
  ["src/codec/x.ts", "../runtime/queue.js", true],
  ["src/codec/x.ts", "svelte", true],
  ["src/runtime/x.ts", "../svelte/index.js", true],
  ["src/runtime/x.ts", "../testing/index.js", true],
  ["src/svelte/state/x.ts", "$app/state", true],
  ["src/svelte/toolbelt/x.ts", "effect/Effect", true],
  ["example/src/x.ts", "../../src/codec/query.js", true],
  ["src/x.ts", "./codec/errors.js", true],
  ["src/runtime/x.ts", "../codec/query.js", true],
  ["src/svelte/compat/x.ts", "../../codec/compat/runed/search.js", true],
  ["src/svelte/kit/x.ts", "../../codec/search/search.js", true],
  ["src/testing/x.ts", "../codec/spelling/parser.js", true],
  ["src/runtime/x.ts", "../codec/internal.js", false],
  ["src/svelte/state/x.ts", "../../codec/Search.js", false],
  ["src/svelte/kit/x.ts", "$app/state", false],
])("in %s, importing %s is an error: %s", async (filePath, source, refused) => {
  const [{ messages }] = await eslint.lintText(`import "${source}"\n`, { filePath })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(refused ? ["no-restricted-imports"] : [])
})

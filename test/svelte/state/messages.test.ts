// What an editor shows is part of the interface: the text of a hover, and the first lines of an error.
import { resolve } from "node:path"
import ts from "typescript"
import { beforeAll, expect, test } from "vitest"

const mistakes = [
  ["params.pgae = 2", "'pgae'"],
  ['params.sort = "title"', '"title"'],
  ["url.update({ pgae: 2 })", "'pgae'"],
  ['url.update({ sort: "title" })', '"title"'],
  ["url.update((p) => ({ ...p, pgae: 2 }))", "pgae is not a field"],
  ['url.update((p) => ({ ...p, sort: "title" }))', '"title"'],
  ["url.link({ pgae: 2 })", "'pgae'"],
  ['url.reset("pgae")', '"pgae"'],
  ["url.fields.pgae", "'pgae'"],
  ['url.fields.page.as("date")', '"date"'],
  ['url.fields.sort.as("radio", "title")', '"title"'],
  ["useUrlState(Films, { debounce: { pgae: 1 } })", "'pgae'"],
  ['Films.href("/", { pgae: 2 })', "'pgae'"],
]

const source = `const misuse = () => {
${mistakes.map(([code]) => code).join("\n")}
}
import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import { useUrlState } from "effect-url-state/svelte"
const Films = Search.make({
  page: Schema.Int.pipe(Param.withDefault(1)),
  sort: Schema.Literals(["rating", "year"]),
  view: Schema.Struct({ pins: Schema.Array(Schema.Int) }),
})
const [params, url] = useUrlState(Films)
type Values = Search.Values<typeof Films>`

const path = resolve("test/usage.ts")
let service

beforeAll(() => {
  const { config } = ts.readConfigFile("test/tsconfig.json", ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("test"))
  const readFile = (name) => (name === path ? source : ts.sys.readFile(name))
  service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
  })
  service.getProgram()
}, 120_000)

const hover = (text) =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(path, source.indexOf(text)).displayParts).replace(/\s+/g, " ")

test("a hover shows a plain object type", () => {
  expect(hover("params, url]")).toBe(
    'const params: { page: number; sort: "rating" | "year" | undefined; view: { pins: number[]; } | undefined; }',
  )
  expect(hover("Values =")).toMatch(
    /^type Values = { readonly page: number; readonly sort: "rating" \| "year" \| undefined; /,
  )
})

test.each(mistakes)("the error for %s names %s at once", (code, name) => {
  const start = source.indexOf(code)
  const error = service.getSemanticDiagnostics(path).find((it) => it.start >= start && it.start < start + code.length)
  const message = ts.flattenDiagnosticMessageText(error.messageText, "\n")
  expect(message.slice(0, 80)).toContain(name)
  expect(message).not.toMatch(/withDefault|Schema/)
})

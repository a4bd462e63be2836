import { globSync, readFileSync } from "node:fs"
import ts from "typescript"
import { expect, test } from "vitest"
import manifest from "../../package.json" with { type: "json" }

const entries = Object.entries(manifest.exports).filter(([, target]) => target.types)
const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] },
)
const checker = program.getTypeChecker()

const exportsOf = (module, prefix = "") =>
  checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const name = prefix + exported.name
    if (symbol.declarations.some(ts.isSourceFile)) return exportsOf(symbol, `${name}.`)
    return { name, symbol, isValue: !!(symbol.flags & ts.SymbolFlags.Value) }
  })

const all = entries.map(([entry, { types }]) => [
  entry,
  exportsOf(checker.getSymbolAtLocation(program.getSourceFile(types))),
])

test("each entry exports what it did before: an export is forever", async () => {
  const lines = all.flatMap(([entry, found]) => [
    entry,
    ...found.map(({ name, isValue }) => `  ${name}${isValue ? "" : " (type)"}`).sort(),
  ])
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("exports.txt")
})

test("every exported value has a summary and an example", () => {
  const isDocumented = ({ symbol }) =>
    symbol.getDocumentationComment(checker).length &&
    symbol.getJsDocTags(checker).some(({ name }) => name === "example")
  const lacking = all.flatMap(([, found]) => found.filter((item) => item.isValue && !isDocumented(item)))
  expect(lacking.map(({ name }) => name)).toEqual([])
})

test("no published type says any", () => {
  // The base of an error class is Effect's own signature, which the compiler spells out.
  const isBase = (node) => ts.isVariableDeclaration(node) && node.name.text.endsWith("Error_base")
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || (!isBase(node) && ts.forEachChild(node, hasAny))
  const files = globSync("dist/**/*.d.ts")
  expect(files.length).toBeGreaterThan(entries.length)
  expect(
    files.filter((file) => hasAny(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest))),
  ).toEqual([])
})

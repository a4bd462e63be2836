import { globSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import ts from "typescript"
import { expect, test } from "vitest"

/** Imports of types count too: a reader follows those as well. */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, ".ts")))

const circlesIn = (graph) => {
  const circles = []
  const done = new Set()
  const visit = (file, path) => {
    if (path.includes(file)) return circles.push([...path.slice(path.indexOf(file)), file].join(" → "))
    if (done.has(file)) return
    for (const next of graph[file]) visit(next, [...path, file])
    done.add(file)
  }
  for (const file of Object.keys(graph)) visit(file, [])
  return circles
}

test("no files in src import each other in a circle", () => {
  expect(circlesIn({ a: ["b"], b: ["c"], c: ["b"] })).toEqual(["b → c → b"])
  const files = globSync("src/**/*.ts")
  expect(files).toContain("src/index.ts")
  expect(circlesIn(Object.fromEntries(files.map((file) => [file, importsOf(file)])))).toEqual([])
})

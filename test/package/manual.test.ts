// Each code block of the manual becomes a file. One that starts with a comment such as `// films.ts` gets that name,
// so that later blocks on its page can import it. A statement followed by `// => value` is run and compared.
import { spawnSync } from "node:child_process"
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, dirname, resolve } from "node:path"
import ts from "typescript"
import { describe, expect, test } from "vitest"

const pages = ["README.md", ...globSync("docs/*.md")]
const root = resolve("test/package/.generated")
rmSync(root, { recursive: true, force: true })

const save = (path, text) => {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  return path
}

const withAssertions = (code) => {
  let result = code
  const visit = (node) => {
    const stated = ts.isExpressionStatement(node) && /^\s*\/\/ => (.+)/.exec(code.slice(node.end))
    if (!stated) return node.getChildren().toReversed().forEach(visit)
    result = `${result.slice(0, node.getStart())};stated(${node.getText()}).toEqual(${stated[1]}\n)${result.slice(node.end)}`
  }
  visit(ts.createSourceFile("block.ts", code, ts.ScriptTarget.Latest, true))
  return `import { expect as stated } from "vitest"\n${result}`
}

const blocks = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```(ts|svelte)\n([^]*?)^```/gm)].map(([, language, code], index) => {
    const name = /^(?:\/\/|<!--) ([\w+./-]+\.(?:ts|svelte))\b/.exec(code)?.[1] ?? `block-${index + 1}.${language}`
    const path = `${basename(page, ".md")}/${name}`
    const results = code.split("// => ").length - 1
    save(`${root}/typed/${path}`, code)
    return { page, name, results, runnable: save(`${root}/run/${path}`, results ? withAssertions(code) : code) }
  }),
)

test("every code block type-checks against the built package", () => {
  const compilerOptions = { module: "preserve", moduleResolution: "bundler" }
  const config = { extends: resolve("tsconfig.json"), compilerOptions, include: ["**/*.ts", "**/*.svelte"] }
  save(`${root}/typed/tsconfig.json`, JSON.stringify(config))
  save(`${root}/typed/svelte.config.js`, "export default {}")
  const args = [
    "node_modules/svelte-check/bin/svelte-check",
    "--workspace",
    `${root}/typed`,
    "--tsconfig",
    "tsconfig.json",
  ]
  const { stdout } = spawnSync(process.execPath, [...args, "--output", "machine"], { encoding: "utf8" })
  expect(stdout.split("\n").filter((line) => / ERROR /.test(line))).toEqual([])
  expect(Number(/COMPLETED (\d+) FILES 0 ERRORS/.exec(stdout)?.[1])).toBeGreaterThanOrEqual(blocks.length)
})

test.each(blocks.filter(({ results }) => results))("$page: $name gives the results that it states", async (block) => {
  await import(block.runnable)
  expect(expect.getState().assertionCalls).toBeGreaterThanOrEqual(block.results)
})

for (const { page, name, runnable } of blocks.filter(({ name }) => /(?<!\.browser)\.test\.ts$/.test(name))) {
  describe(`${page}: ${name}`, async () => void (await import(runnable)))
}

const anchorsOf = (page) =>
  [...readFileSync(page, "utf8").matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  )

test.each(pages)("the anchors in %s name a heading", (page) => {
  const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#\s]*)#([^)\s]+)/g)]
  const broken = links.filter(
    ([, file, anchor]) => !anchorsOf(file ? resolve(dirname(page), file) : page).includes(anchor),
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test.each(pages)("the links in %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => target)
  expect(targets.filter((target) => !existsSync(resolve(dirname(page), target)))).toEqual([])
})

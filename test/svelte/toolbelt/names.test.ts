import * as fc from "fast-check"
import { expect, test } from "vitest"
import { original, ours } from "./libraries.js"

test("the entry has the values that svelte-toolbelt exports, and no others", () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(original).sort())
})

test.each([
  ["release-year", "releaseYear", "ReleaseYear", "release-year"],
  ["baseURLPath", "baseURLPath", "BaseURLPath", "base-url-path"],
  ["top_10/films.new", "top10FilmsNew", "Top10FilmsNew", "top-10-films-new"],
  ["déjàÉté", "déjàÉté", "DéjàÉté", "déjà-été"],
  [undefined, "", "", ""],
])("%s in each case", (name, ...expected) => {
  expect([ours.camelCase(name), ours.pascalCase(name), ours.kebabCase(name)]).toEqual(expected)
})

test.each(["camelCase", "pascalCase", "kebabCase"])("%s splits words where the original does", async (convert) => {
  const names = fc.string({ unit: fc.constantFrom(..."abéABÉß19-_/. $😀") })
  const agrees = fc.property(names, (name) => {
    expect(ours[convert](name)).toBe(original[convert](name))
  })
  await fc.assert(agrees, { seed: 1, numRuns: 2000 })
})

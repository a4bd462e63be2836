// Turns rows into tests of a Search whose one field is `k`. Each goes through every form of input that keeps bytes.
import { EncodeError, Search } from "effect-url-state"
import { deepStrictEqual } from "node:assert"
import { inspect } from "node:util"
import { expect, test } from "vitest"

const show = (value) => inspect(value, { depth: 4, breakLength: Infinity, maxStringLength: 60, maxArrayLength: 6 })
const url = (query) => new URL(`https://films.test/?${query}`)
const results = (k, query) => [query, `/films?${query}#top`, url(query)].map(Search.make({ k }).read)

/** Rows of `[query, value]`. */
export const reads = (schema, rows) => {
  for (const [query, k] of rows) {
    test(`${show(query)} is read as ${show(k)}`, () => {
      for (const result of results(schema, query)) deepStrictEqual(result, { values: { k }, issues: [] })
    })
  }
}

/** Rows of `[value, query]`. Without a query, any text will do that reads back. */
export const writes = (schema, rows) => {
  for (const [k, expected] of rows) {
    test(`${show(k)} ${expected === undefined ? "survives its link" : `is written ${show(expected)}`}`, () => {
      const query = Search.make({ k: schema }).encode({ k })
      expect(url(query).search.slice(1)).toBe(expected ?? query)
      for (const result of results(schema, query)) deepStrictEqual(result, { values: { k }, issues: [] })
    })
  }
}

/** Rows of `[query, part of the message]`. The field must hold its default. */
export const rejects = (schema, rows) => {
  for (const [query, cause] of rows) {
    test(`${show(query)} is an issue that says ${show(cause)}`, () => {
      for (const { values, issues } of results(schema, query)) {
        expect(issues).toMatchObject([{ field: "k", reason: "Invalid", message: expect.stringContaining(cause) }])
        deepStrictEqual(values, Search.make({ k: schema }).defaults)
      }
    })
  }
}

export const thrownBy = (run) => {
  try {
    run()
  } catch (error) {
    return error
  }
}

/** Rows of `[value, part of the message]`. */
export const refuses = (schema, rows) => {
  for (const [k, cause] of rows) {
    test(`${show(k)} is refused because it ${show(cause)}`, () => {
      const search = Search.make({ k: schema })
      const error = thrownBy(() => search.encode({ k }))
      expect(error).toBeInstanceOf(EncodeError)
      expect(error).toMatchObject({ field: "k", message: expect.stringContaining(cause) })
    })
  }
}

import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import * as fc from "fast-check"
import { describe, expect, test } from "vitest"
import { open } from "./open.svelte.js"

const type = async (field, text) => {
  for (let length = 0; length <= text.length; length++) {
    field.draft = text.slice(0, length)
    await null
  }
}

describe("a draft that a cross-field check refused", () => {
  const range = (check) =>
    Search.make(Schema.Struct({ min: Schema.Int, max: Schema.Int }).check(Schema.makeFilter(check)))
  const Years = range(({ min, max }) => min <= max)

  test("is tried again when the other field is typed into", async () => {
    const { url, link } = open(Years, "/?min=1990&max=2000")
    await type(url.fields.min, "2010")
    expect([url.fields.min.draft, url.fields.min.issue?.reason]).toEqual(["2010", "Invalid"])
    url.fields.max.draft = "2"
    url.fields.max.draft = "2020"
    await null
    expect([Years.decode(await link()), url.issues]).toEqual([{ min: 2010, max: 2020 }, []])
  })

  test("keeps its text when it is written", async () => {
    const { params, url } = open(Years, "/?min=1990&max=2000")
    url.fields.min.draft = "02010"
    params.max = 2020
    await expect.poll(() => [params.min, url.fields.min.draft]).toEqual([2010, "02010"])
  })

  test("is written with another one, where neither passes alone", async () => {
    const { url, link } = open(
      range(({ min, max }) => min <= max && max - min <= 10),
      "/?min=1990&max=2000",
    )
    url.fields.min.draft = "2010"
    url.fields.max.draft = "2020"
    await null
    expect([await link(), url.issues]).toEqual(["/?min=2010&max=2020", []])
  })

  test("does not follow the user to another link", async () => {
    const { url, navigation, link } = open(Years, "/?min=1990&max=2000")
    url.fields.min.draft = "2010"
    navigation.visit("?min=1990&max=2050")
    await null
    expect([await link(), url.fields.min.draft]).toEqual(["/?min=1990&max=2050", "1990"])
  })
})

describe("a list's draft", () => {
  const Lists = Search.make({
    tags: Schema.Array(Schema.String),
    ids: Schema.Array(Schema.Finite),
    kinds: Schema.Array(Schema.String).pipe(Param.withDefault(["film"])),
    joined: Param.delimited(Schema.Array(Schema.String)),
  })

  test.each([
    ["tags", "a,bc", ["a", "bc"]],
    ["tags", "a, b,", ["a", "b"]],
    ["tags", '"a,b", c', ["a,b", "c"]],
    ["tags", '"a,b', ['"a', "b"]],
    ["tags", "", undefined],
    ["ids", "1.5,2", [1.5, 2]],
    ["kinds", "", []],
    ["joined", "a,b%2Cc", ["a", "b,c"]],
  ])("%s: %j", (name, text, value) => {
    const { params, url } = open(Lists, "/?tags=x&ids=9&kinds=x&joined=x")
    url.fields[name].draft = text
    expect([params[name] && [...params[name]], url.issues]).toEqual([value, []])
  })

  test("means the value that it shows, whatever the items hold", async () => {
    const { params, url } = open(Lists)
    const item = fc.string({ unit: fc.constantFrom("a", ",", '"', "\\", " ", "\n") })
    const property = fc.property(fc.array(item, { minLength: 1 }), (tags) => {
      params.tags = tags
      const shown = url.fields.tags.draft
      params.tags = ["other"]
      url.fields.tags.draft = shown
      expect([...params.tags]).toEqual(tags)
    })
    await fc.assert(property, { seed: 13, numRuns: 300 })
  })
})

describe("as", () => {
  const enter = (attributes, value) => attributes.oninput({ currentTarget: { value } })

  test.each([
    [Schema.Date, "2026-01-10T10:30:15.500Z", "datetime-local", "2026-01-10T10:30:15.5", "2026-02-01T08:00:00.000Z"],
    [Schema.Date, "2026-01-10T00:00:10.000Z", "datetime-local", "2026-01-10T00:00:10", "2026-02-01T08:00:00.000Z"],
    [Schema.Date, "2026-01-10T10:30:00.000Z", "date", "2026-01-10", "2026-02-01T00:00:00.000Z"],
    [Schema.DateTimeUtc, "2026-01-10T10:30:00.000Z", "datetime-local", "2026-01-10T10:30", "2026-02-01T08:00:00.000Z"],
    [Param.UnixSeconds, "1768041000", "datetime-local", "2026-01-10T10:30", "1769932800"],
    [Param.UtcDate, "2026-01-10", "date", "2026-01-10", "2026-02-01"],
  ])(
    "date %#: shows what its control can hold, and an entry that is changed back loses nothing",
    async (schema, text, type, shown, written) => {
      const { url, link } = open(Search.make({ at: schema }), `/?at=${text}`)
      const attributes = url.fields.at.as(type)
      expect(attributes.value).toBe(shown)
      enter(attributes, "2026-02-01T08:00".slice(0, shown.length))
      expect(await link()).toBe(`/?at=${written}`)
      enter(attributes, shown)
      expect(await link()).toBe(`/?at=${text}`)
    },
  )

  test("a refused entry stays in its control, which is marked, and another type of control shows the value", () => {
    const { params, url } = open(Search.make({ n: Schema.Int }), "/?n=2")
    enter(url.fields.n.as("number"), "2.5")
    expect(url.fields.n.as("number")).toMatchObject({ name: "n", value: "2.5", "aria-invalid": "true" })
    expect([params.n, url.fields.n.as("hidden").value]).toEqual([2, "2"])
  })

  test("an emptied control takes a field with no default out of the link", async () => {
    const { url, link } = open(Search.make({ city: Schema.String }), "/?city=Oslo")
    enter(url.fields.city.as("text"), "")
    expect([await link(), url.fields.city.as("hidden").disabled]).toEqual(["/", true])
  })

  test.each([
    ["plain", (list) => list, "ids"],
    ["delimited", Param.delimited, "ids[]"],
    ["in JSON", Param.json, "ids[]"],
    ["in brackets", Param.brackets, "ids[]"],
  ])("the members of a list, %s, are sent as the link reads them", (_, spelled, name) => {
    const list = Schema.Array(Param.Base36).check(Schema.isMinLength(2))
    const search = Search.make({ ids: spelled(list) })
    const { params, url } = open(search)
    const controls = [url.fields.ids.as("checkbox", 35), url.fields.ids.as("hidden", 36)]
    expect(controls.map((control) => control.name)).toEqual([name, name])
    const sent = new URLSearchParams(controls.map(({ name, value }) => [name, value]))
    expect(search.read(sent)).toEqual({ values: { ids: [35, 36] }, issues: [] })
    const options = controls.map(({ value }) => ({ value, selected: true }))
    url.fields.ids.as("select multiple").onchange({ currentTarget: { options } })
    expect([...params.ids]).toEqual([35, 36])
  })

  test("a mistake names the field", () => {
    const { url } = open(Search.make({ tags: Schema.Array(Schema.String) }), "/?tags=a&tags=b")
    expect(() => url.fields.tags.as("file")).toThrow('url.fields.tags.as: "file" is not a type of control.')
    expect(() => url.fields.tags.as("radio")).toThrow("needs its value")
    expect(() => url.fields.tags.as("hidden").value).toThrow("holds one item")
    expect(url.fields.tags.as("hidden", "b").value).toBe("b")
  })
})

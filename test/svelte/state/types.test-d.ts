import { Effect, Option, Schema } from "effect"
import { type EncodeError, type NavigationError, Param, Search, UrlState } from "effect-url-state"
import { type UrlControls, type UrlField, useUrlState } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"
import { box } from "effect-url-state/toolbelt"
import type { HTMLAnchorAttributes, HTMLInputAttributes, HTMLSelectAttributes } from "svelte/elements"
import { assertType, expectTypeOf, test } from "vitest"

const Id = Schema.Int.pipe(Schema.brand("Id"))
const Demo = Search.make({
  page: Schema.Int.pipe(Param.withDefault(1)),
  genres: Schema.Array(Schema.String).pipe(Param.withDefault([])),
  view: Schema.Struct({ zoom: Schema.Int, pins: Schema.Array(Id) }),
  from: Param.UtcDate,
  maybe: Schema.OptionFromOptional(Schema.Int),
})

test("params can be written to at any depth", () => {
  const [params, url] = useUrlState(Demo, { debounce: { page: 250 }, navigation: TestNavigation.layer() })
  expectTypeOf(params).toEqualTypeOf<{
    page: number
    genres: Array<string>
    view: { zoom: number; pins: Array<typeof Id.Type> } | undefined
    from: Date | undefined
    maybe: Option.Option<number>
  }>()
  expectTypeOf(box.from(url.fields.page).current).toEqualTypeOf<number>()
})

test("a name that is no field, and a wrong value, are errors", () => {
  // @ts-expect-error no such field
  const [, url] = useUrlState(Demo, { history: { pgae: "push" } })
  // @ts-expect-error a page is a number
  url.update({ page: "2" })
  // @ts-expect-error no such field
  url.reset("pgae")
})

test("an update's outcome and failures are in its type", () => {
  const program = Effect.flatMap(UrlState.make(Demo), (state) => state.update({ page: 2 }))
  expectTypeOf(Effect.provide(program, TestNavigation.layer())).toEqualTypeOf<
    Effect.Effect<"committed" | "unchanged" | "cancelled", EncodeError | NavigationError>
  >()
})

test("a key that an updater misspells is an error, and any right patch is not", () => {
  const [, url] = useUrlState(Demo)
  // @ts-expect-error no such field
  url.update((values) => ({ ...values, pgae: 2 }))
  // @ts-expect-error no such field
  url.update((values) => (values.page > 1 ? { page: 1 } : { page: 2, form: undefined }))
  url.update((values) => ({ ...values, page: values.page + 1 }))
  url.update((values) => (values.page > 1 ? { page: 1 } : {}))
  url.update(() => Object.fromEntries([["page", undefined]]))
  url.update(({ genres }) => ({ genres: [...genres, "a"], from: undefined }))
  const generic = <F extends Search.Fields>(controls: UrlControls<F>, patch: Search.Patch<F>) => [
    controls.update(patch),
    controls.update(() => patch),
  ]
  generic(url, { page: 2 })
  const released: (patch: (values: Search.Values<typeof Demo>) => { page: number }) => unknown = url.update
  released(() => ({ page: 1 }))
})

test("a control's type must suit its field", () => {
  const Form = Search.make({ q: Schema.String, open: Param.Flag, sort: Schema.Literals(["a", "b"]) })
  const { page, genres, from } = useUrlState(Demo)[1].fields
  const { q, open, sort } = useUrlState(Form)[1].fields
  assertType<Array<HTMLInputAttributes>>([
    q.as("search"),
    page.as("range"),
    page.as("hidden"),
    from.as("datetime-local"),
    open.as("checkbox"),
    genres.as("checkbox", "Drama"),
    sort.as("radio", "a"),
    sort.as("radio", undefined),
  ])
  assertType<Array<HTMLSelectAttributes>>([sort.as("select"), genres.as("select multiple")])
  assertType<HTMLAnchorAttributes>(useUrlState(Demo)[1].link({ page: 0 }))
  const anyField: UrlField<unknown> = genres
  anyField.as("text")
  // @ts-expect-error a string is no number
  q.as("number")
  // @ts-expect-error a number is no date
  page.as("date")
  // @ts-expect-error a boolean is not typed
  open.as("text")
  // @ts-expect-error a list's checkbox needs its member
  genres.as("checkbox")
  // @ts-expect-error not a member
  genres.as("checkbox", 1)
  // @ts-expect-error a list takes several options
  genres.as("select")
  // @ts-expect-error one value takes one option
  sort.as("select multiple")
  // @ts-expect-error a radio button needs its value
  sort.as("radio")
})

import { Effect, Option, Schema } from "effect"
import { type EncodeError, type NavigationError, Param, Search, UrlState } from "effect-url-state"
import { useUrlState } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"
import { box } from "effect-url-state/toolbelt"
import { expectTypeOf, test } from "vitest"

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

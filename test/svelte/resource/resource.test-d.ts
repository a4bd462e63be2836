import { Effect, ManagedRuntime, Schema } from "effect"
import { Api, type ApiError } from "effect-url-state/api"
import {
  type EditableResource,
  editableResource,
  type FetcherInfo,
  pagedResource,
  resource,
} from "effect-url-state/svelte"
import { expectTypeOf, test } from "vitest"

const Film = Schema.Struct({ id: Schema.Int, title: Schema.String })
type Film = typeof Film.Type
const runtime = ManagedRuntime.make(Api.layer({ baseUrl: "/api" }))
const films = Api.collection("films", { item: Film })
declare const id: () => number | undefined
declare const text: () => string
declare const load: (signal: AbortSignal) => Promise<Film[]>

test("an Effect gives its value and its error", () => {
  const film = resource(id, (id) => Api.get(["films", id], { response: Film }), { runtime })
  expectTypeOf(film.current).toEqualTypeOf<Film | undefined>()
  expectTypeOf(film.error).toEqualTypeOf<ApiError | undefined>()
  const guarded = resource.pre(id, (id) => (id === undefined ? Effect.undefined : films.get(id)), { runtime })
  expectTypeOf(guarded.current).toEqualTypeOf<Film | undefined>()
  expectTypeOf(guarded.error).toEqualTypeOf<ApiError | undefined>()
})

test("a Promise gives its value and an Error, also when the fetcher takes all its arguments", () => {
  const list = resource([id, text], async (values, [before], { signal }) => {
    expectTypeOf(values).toEqualTypeOf<[number | undefined, string]>()
    expectTypeOf(before).toEqualTypeOf<number | undefined>()
    return load(signal)
  })
  expectTypeOf(list.current).toEqualTypeOf<Film[] | undefined>()
  expectTypeOf(list.error).toEqualTypeOf<Error | undefined>()
})

test("an initial value takes undefined out of current, and types data", () => {
  expectTypeOf(resource(id, (_, __, { signal }) => load(signal), { initialValue: [] }).current).toEqualTypeOf<Film[]>()
  expectTypeOf(resource(id, async (_, __, { data }) => (data ?? 0) + 1, { initialValue: 0 }).current).toBeNumber()
  const status = resource(id, async (): Promise<{ is: "on" | "off" }> => ({ is: "on" }), {
    initialValue: { is: "off" },
  })
  expectTypeOf(status.current.is).toEqualTypeOf<"on" | "off">()
  // @ts-expect-error the initial value is not what the fetcher gives
  resource(id, async () => 1, { initialValue: "1" })
})

test("an annotation types data and what refetch takes", () => {
  const count = resource(id, async (_, __, { data }: FetcherInfo<number, "more">) => (data ?? 0) + 1)
  expectTypeOf(count.refetch).toEqualTypeOf<(info?: "more") => Promise<number | undefined>>()
})

test("an Effect that needs services needs a runtime that has them", () => {
  expectTypeOf(resource(id, () => Effect.succeed(1)).current).toEqualTypeOf<number | undefined>()
  // @ts-expect-error no runtime
  resource(id, () => Api.get("films"))
  // @ts-expect-error no runtime
  resource(id, () => Api.get("films"), { lazy: true })
  // @ts-expect-error the wrong runtime
  resource(id, () => Api.get("films"), { runtime: {} as ManagedRuntime.ManagedRuntime<"other", never> })
  // @ts-expect-error no runtime
  pagedResource(id, () => Api.search("films"))
  // @ts-expect-error no runtime
  editableResource(id, async () => ({ id: 1, title: "" }), { save: (id, { patch }) => films.update(id, patch) })
})

test("a paged resource knows its items", () => {
  const list = pagedResource(text, (q, { page }) => Api.search("films", { query: { q, page }, item: Film }), {
    runtime,
    initialData: { items: [] },
  })
  expectTypeOf(list.items).toEqualTypeOf<ReadonlyArray<Film>>()
  expectTypeOf(list.error).toEqualTypeOf<ApiError | undefined>()
})

test("an editable resource knows its fields and every error", () => {
  const film = editableResource(id, (id, { fresh }) => (id ? films.get(id, { fresh }) : Effect.undefined), {
    save: (id, { patch }) => films.update(id, patch),
    remove: (id) => Effect.mapError(films.delete(id), () => "refused" as const),
    runtime,
  })
  expectTypeOf(film.current).toExtend<Film | undefined>()
  expectTypeOf(film.current!.title).toEqualTypeOf<string>()
  expectTypeOf(film.error).toEqualTypeOf<ApiError | "refused" | undefined>()
  // @ts-expect-error not a field's type
  film.update({ title: 1 })
  const plain = editableResource(id, async () => ({ name: "" }), { save: async () => {} })
  expectTypeOf(plain.error).toEqualTypeOf<Error | undefined>()
})

test("initial data takes undefined out of current", () => {
  const initialData = { id: 1, title: "" } as Film
  expectTypeOf(resource(text, (id) => films.get(id), { initialData, runtime }).current).toEqualTypeOf<Film>()
  // @ts-expect-error not what the fetcher gives
  resource(id, async () => 1, { initialData: "1" })
})

test("key gets an item, and onSaveError the error and the id", () => {
  pagedResource(text, () => Api.search("films", { item: Film }), { runtime, key: (film) => film.id })
  editableResource(text, (id) => films.get(id), {
    save: (id, { patch }) => films.update(id, patch),
    onSaveError: (error, id) => expectTypeOf([error, id] as const).toEqualTypeOf<readonly [ApiError, string]>(),
    runtime,
  })
})

test("the readonly fields of an editable item can be assigned to, and it is still that item", () => {
  const Row = Schema.Struct({ text: Schema.String })
  const Page = Schema.Struct({ head: Row, rows: Schema.Array(Row), at: Schema.Date, extra: Schema.Json })
  type Page = typeof Page.Type
  const load = () => Schema.decodeUnknownPromise(Page)({})
  const page = editableResource(id, load, { save: async () => {} }).current!
  page.head.text = "a"
  page.rows[0]!.text = "a"
  for (const row of page.rows) row.text = "a"
  page.rows = [...page.rows, { text: "a" }]
  page.head = ({} as Page).head
  page.rows = ({} as Page).rows
  page.at = new Date()
  // @ts-expect-error not the field's type
  page.head.text = 1
  expectTypeOf(page).toExtend<Page>()
  const itemOf = <A>(resource: EditableResource<A>): A | undefined => resource.current
  expectTypeOf(itemOf({} as EditableResource<Page>)).toEqualTypeOf<Page | undefined>()
})

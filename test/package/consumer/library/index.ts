// A library that publishes definitions. Its declarations must be able to name every type that is inferred here.
import { Schema } from "effect"
import { Param, Search, UrlState } from "effect-url-state"
import { Api } from "effect-url-state/api"
import { useUrlState } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"

export const Page = Schema.Int.pipe(Param.withDefault(1))
export const Id = Param.Base36.pipe(Param.required, Schema.brand("Id"))
export const View = Param.compressed(Schema.Struct({ zoom: Schema.Finite }))
export const Foreign = Param.fromStandard(Schema.toStandardSchemaV1(Schema.String))

export const Table = Search.make({ page: Page, id: Id, view: View, open: Param.Flag, foreign: Foreign })
export const Both = Search.merge(Search.pick(Table, ["page"]), Search.make({ from: Param.oneOf(Param.UtcDate) }))
export const Three = Search.merge(Both, Search.pick(Table, ["id"]), Search.pick(Table, ["open"]), { resets: {} })
export const Migrated = Search.migrate(Table, Search.make({ p: Page }), ({ p }) => ({ page: p }))
export const paged = <F extends Search.Fields>(search: Search.Search<F>) =>
  Search.merge(search, Search.pick(Both, ["from"]), Migrated)
export const query = Search.toQuerySchema(Table)
export const standard = Search.toStandardSchema(Table)
export const read = (link: string) => Table.read(link)
export const readStrictly = (link: string) => Table.decodeEffect(link)

export const state = UrlState.make(Table)
export const useTable = () => useUrlState(Table)
export const navigation = TestNavigation.make()
export const films = Api.collection("films", { item: Schema.Struct({ id: Schema.Int }) })
export const api = Api.layer({ baseUrl: "/api" })

// The manual's "Publishing a Search from a library".
import { Param, Search } from "effect-url-state"

export const Table = Search.make(
  { row: Param.Index.pipe(Param.withDefault(0)), descending: Param.Flag },
  { resets: { row: ["descending"] } },
)

export const visibleRows = (rows, { row, descending }) => (descending ? rows.toReversed() : rows).slice(row, row + 2)

// So that the test can tell whether the server really holds two copies.
export const { make } = Search

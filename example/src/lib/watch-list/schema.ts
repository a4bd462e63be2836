import { Schema } from "effect"
import { FilmId } from "../film.js"

export const maxName = 80
export const maxFilms = 200

export const ListId = Schema.String.check(Schema.isPattern(/^[0-9a-f]{16}$/, { expected: "16 hexadecimal digits" }))

/** The part of a list that its owner can change. */
export const Contents = Schema.Struct({
  name: Schema.String.check(Schema.isMaxLength(maxName)),
  filmIds: Schema.Array(FilmId).check(Schema.isMaxLength(maxFilms), Schema.isUnique()),
})
export type Contents = typeof Contents.Type

export const WatchList = Schema.Struct({ id: ListId, ...Contents.fields })
export type WatchList = typeof WatchList.Type

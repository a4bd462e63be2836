/** What a film is, on the server, on the wire and in the page. */
import { Schema } from "effect"

export const Genre = Schema.Literals([
  "action",
  "adventure",
  "black-comedy",
  "comedy",
  "concert",
  "documentary",
  "drama",
  "horror",
  "musical",
  "romantic-comedy",
  "thriller",
  "western",
])
export type Genre = typeof Genre.Type

export const FilmId = Schema.Int.check(Schema.isGreaterThan(0))

export const Film = Schema.Struct({
  id: FilmId,
  title: Schema.String,
  released: Schema.Date,
  genre: Schema.NullOr(Genre),
  director: Schema.NullOr(Schema.String),
  distributor: Schema.NullOr(Schema.String),
  certificate: Schema.NullOr(Schema.String),
  minutes: Schema.NullOr(Schema.Int),
  rating: Schema.NullOr(Schema.Finite),
  votes: Schema.NullOr(Schema.Int),
  gross: Schema.NullOr(Schema.Int),
  budget: Schema.NullOr(Schema.Int),
})
export type Film = typeof Film.Type

/** Enough of a film to plot it and to name it. The page gets one for every film, once. */
export type Entry = Pick<Film, "id" | "title" | "genre" | "rating" | "gross">

export type Catalog = ReadonlyMap<number, Entry>

/** The films of `vega-datasets`, read once and tidied. */
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { Schema } from "effect"
import { type Film, Genre } from "../film.js"

const Text = Schema.NullOr(Schema.String)
const Figure = Schema.NullOr(Schema.Finite)
const Row = Schema.Struct({
  Title: Schema.Union([Text, Schema.Finite]),
  "Release Date": Schema.String,
  "Major Genre": Text,
  Director: Text,
  Distributor: Text,
  "MPAA Rating": Text,
  "Running Time min": Figure,
  "IMDB Rating": Figure,
  "IMDB Votes": Figure,
  "Worldwide Gross": Figure,
  "Production Budget": Figure,
})

const upperHalf = Uint8Array.from({ length: 128 }, (_, index) => 128 + index)
const macRoman = new TextDecoder("macintosh").decode(upperHalf)
const windows = new TextDecoder("windows-1252").decode(upperHalf)

/** Windows text was once read as Mac Roman, which turned "Léon" into "LÈon". */
const repair = (text: string): string => text.replace(/[^ -~]/g, (char) => windows[macRoman.indexOf(char)] ?? char)

/** The data ends in 2011. Later years were once two digits, which put "The Wizard of Oz" in 2039. */
const releaseDate = (text: string): Date => {
  const date = new Date(`${text} UTC`)
  if (date.getUTCFullYear() > 2011) date.setUTCFullYear(date.getUTCFullYear() - 100)
  return date
}

/** "Romantic Comedy" is `romantic-comedy`, and "Thriller/Suspense" is `thriller`. */
const genreOf = (name: string): Genre =>
  Schema.decodeUnknownSync(Genre)(name.toLowerCase().replace(/\/.*/, "").replace(" ", "-"))

const toFilm = (row: typeof Row.Type, index: number): Film => ({
  id: index + 1,
  title: repair(String(row.Title ?? "Untitled")),
  released: releaseDate(row["Release Date"]),
  genre: row["Major Genre"] === null ? null : genreOf(row["Major Genre"]),
  director: row.Director && repair(row.Director),
  distributor: row.Distributor,
  certificate: row["MPAA Rating"],
  minutes: row["Running Time min"],
  rating: row["IMDB Rating"],
  votes: row["IMDB Votes"],
  // A gross of 0 stands for an unknown one.
  gross: row["Worldwide Gross"] || null,
  budget: row["Production Budget"],
})

// The package exports only its index, so the file is found from there.
const file = join(createRequire(import.meta.url).resolve("vega-datasets"), "../../data/movies.json")

export const films: ReadonlyArray<Film> = Schema.decodeUnknownSync(Schema.Array(Row))(
  JSON.parse(readFileSync(file, "utf8")),
).map(toFilm)

export const filmById = (id: number): Film | undefined => films[id - 1]

/** Filters, sorts and pages the films. */
import type { Search } from "effect-url-state"
import type { Film } from "../film.js"
import type { Listing } from "../search.js"
import { films } from "./films.js"

type Query = Search.Values<typeof Listing>
type Order = (a: Film, b: Film) => number

const highest =
  (figure: (film: Film) => number | null): Order =>
  (a, b) =>
    (figure(b) ?? -Number.MAX_VALUE) - (figure(a) ?? -Number.MAX_VALUE)

const alphabet = new Intl.Collator("en", { numeric: true })

const orders: Record<Query["sort"], Order> = {
  popular: highest((film) => film.votes),
  rating: highest((film) => film.rating),
  gross: highest((film) => film.gross),
  newest: highest((film) => film.released.getTime()),
  title: (a, b) => alphabet.compare(a.title, b.title),
}

/** So that "amelie" finds "Amélie". */
const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()

export const findFilms = ({ q, genres, from, to, rating, sort }: Query): Array<Film> => {
  const words = fold(q).split(/\s+/)
  return films
    .filter((film) => genres.length === 0 || (film.genre !== null && genres.includes(film.genre)))
    .filter((film) => (!from || film.released >= from) && (!to || film.released <= to))
    .filter((film) => (film.rating ?? 0) >= (rating ?? 0))
    .filter((film) => words.every((word) => fold(film.title).includes(word)))
    .sort(orders[sort])
}

export interface Page {
  readonly items: ReadonlyArray<Film>
  readonly total: number
  readonly page: number
  readonly totalPages: number
}

export const pageOf = (found: ReadonlyArray<Film>, page: number, size: number): Page => ({
  items: found.slice((page - 1) * size, page * size),
  total: found.length,
  page,
  totalPages: Math.ceil(found.length / size),
})

/** Filters, sorts and pages the films. */
import type { Search } from "effect-url-state"
import type { Film } from "../film.js"
import type { Column, Listing } from "../search.js"
import { films } from "./films.js"

type Query = Search.Values<typeof Listing>
type Order = (a: Film, b: Film) => number

const alphabet = new Intl.Collator("en", { numeric: true })

/** A film without the figure comes last, in either direction. */
const byFigure =
  (figure: (film: Film) => number | null) =>
  (desc: boolean): Order =>
  (a, b) => {
    const [first, second] = [figure(a), figure(b)]
    if (first === null || second === null) return Number(first === null) - Number(second === null)
    return desc ? second - first : first - second
  }

const byColumn: Record<Column, (desc: boolean) => Order> = {
  votes: byFigure((film) => film.votes),
  rating: byFigure((film) => film.rating),
  gross: byFigure((film) => film.gross),
  released: byFigure((film) => film.released.getTime()),
  title: (desc) => (a, b) => (desc ? -1 : 1) * alphabet.compare(a.title, b.title),
}

const firstColumn: Record<Query["sort"], Query["thenBy"][number]> = {
  popular: { id: "votes", desc: true },
  rating: { id: "rating", desc: true },
  gross: { id: "gross", desc: true },
  newest: { id: "released", desc: true },
  title: { id: "title", desc: false },
}

const orderOf = (columns: Query["thenBy"]): Order => {
  const orders = columns.map(({ id, desc }) => byColumn[id](desc))
  return (a, b) => orders.reduce((result, order) => result || order(a, b), 0)
}

/** So that "amelie" finds "Amélie". */
const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()

export const findFilms = ({ q, genres, from, to, rating, sort, thenBy }: Query): Array<Film> => {
  const words = fold(q).split(/\s+/)
  return films
    .filter((film) => genres.length === 0 || (film.genre !== null && genres.includes(film.genre)))
    .filter((film) => (!from || film.released >= from) && (!to || film.released <= to))
    .filter((film) => (film.rating ?? 0) >= (rating ?? 0))
    .filter((film) => words.every((word) => fold(film.title).includes(word)))
    .sort(orderOf([firstColumn[sort], ...thenBy]))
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

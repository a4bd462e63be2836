/** Where things are on the plot. Positions are fractions of it, from the top left. */
import type { Catalog, Entry } from "../film.js"
import { maxZoom } from "../search.js"

export interface Point {
  readonly x: number
  readonly y: number
}

/** The part of the plot on show: its centre, and how much it is enlarged. */
export interface Frame extends Point {
  readonly zoom: number
}

export type Dot = Entry & Point

// Grosses run from hundreds of dollars to billions, so their axis is logarithmic.
export const xOf = (gross: number): number => (Math.log10(gross) - 2.5) / 7.2
export const yOf = (rating: number): number => (9.8 - rating) / 8.8

/** A film with no rating or no gross has no dot. */
export const dotsOf = (catalog: Catalog): ReadonlyMap<number, Dot> => {
  const dots = new Map<number, Dot>()
  for (const film of catalog.values()) {
    if (film.gross && film.rating) dots.set(film.id, { ...film, x: xOf(film.gross), y: yOf(film.rating) })
  }
  return dots
}

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most)

/** Keeps a frame on the plot, and rounds it so that the link stays short. */
export const settle = (frame: Frame): Frame => {
  const zoom = clamp(frame.zoom, 1, maxZoom)
  const inside = (centre: number): number => Number(clamp(centre, 0.5 / zoom, 1 - 0.5 / zoom).toFixed(4))
  return { zoom, x: inside(frame.x), y: inside(frame.y) }
}

/** A point of the plot as fractions of the frame. */
export const project = (point: Point, { zoom, x, y }: Frame): Point => ({
  x: (point.x - x) * zoom + 0.5,
  y: (point.y - y) * zoom + 0.5,
})

export const isOnShow = (point: Point, frame: Frame): boolean => {
  const { x, y } = project(point, frame)
  return x >= 0 && x <= 1 && y >= 0 && y <= 1
}

/** The dot with the lowest finite cost. */
export const cheapest = (dots: ReadonlyArray<Dot>, cost: (dot: Dot) => number): Dot | undefined => {
  let best: Dot | undefined
  let lowest = Infinity
  for (const dot of dots) {
    const price = cost(dot)
    if (price < lowest) [best, lowest] = [dot, price]
  }
  return best
}

/** The next dot in a direction, preferring one that is straight ahead. */
export const neighbour = (dots: ReadonlyArray<Dot>, from: Point, direction: Point): Dot | undefined =>
  cheapest(dots, (dot) => {
    const [dx, dy] = [dot.x - from.x, dot.y - from.y]
    const ahead = dx * direction.x + dy * direction.y
    const aside = Math.abs(dx * direction.y + dy * direction.x)
    return ahead > 0 ? ahead + 3 * aside : Infinity
  })

/** Everything that the explorer keeps in its link. The page, its load and the endpoints share this file. */
import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import { FilmId, Genre } from "./film.js"
import { ListId } from "./watch-list/schema.js"

export const maxZoom = 16
export const maxPins = 20

const between = (minimum: number, maximum: number): Schema.Finite =>
  Schema.Finite.check(Schema.isBetween({ minimum, maximum }))

/** The plot's zoom, its centre as fractions of the two axes, and the pinned films. */
const View = Schema.Struct({
  zoom: between(1, maxZoom),
  x: between(0, 1),
  y: between(0, 1),
  pins: Schema.Array(FilmId).check(Schema.isMaxLength(maxPins), Schema.isUnique()),
})

export const Sort = Schema.Literals(["popular", "rating", "gross", "newest", "title"])

export const columns = ["votes", "rating", "gross", "released", "title"] as const
export type Column = (typeof columns)[number]

export const Explorer = Search.make(
  {
    q: Schema.String.pipe(Param.withDefault("")),
    genres: Schema.Array(Genre).pipe(Param.withDefault([])),
    from: Param.UtcDate,
    to: Param.UtcDate,
    rating: between(0, 10),
    sort: Sort.pipe(Param.withDefault("popular")),
    // A key of its own: `sort=rating` has always meant the best first, which Param.sort would spell `-rating`.
    thenBy: Param.sort(columns).pipe(Param.withDefault([])),
    page: Schema.Int.check(Schema.isGreaterThan(0)).pipe(Param.withDefault(1)),
    film: Param.Base36,
    view: Param.compressed(View).pipe(Param.withDefault({ zoom: 1, x: 0.5, y: 0.5, pins: [] })),
    list: ListId,
  },
  { resets: { page: ["q", "genres", "from", "to", "rating", "sort", "thenBy"] } },
)

/** The fields that decide which films are listed. */
export const Listing = Search.pick(Explorer, ["q", "genres", "from", "to", "rating", "sort", "thenBy", "page"])

/** A patch that takes those fields out of a link. */
export const noListing = Object.fromEntries(Object.keys(Listing.fields).map((name) => [name, undefined]))

/** The query of `GET /api/films`. */
export const FilmQuery = Search.merge(
  Listing,
  Search.make({
    director: Schema.String,
    except: FilmId,
    limit: Schema.Int.check(Schema.isBetween({ minimum: 1, maximum: 100 })).pipe(Param.withDefault(20)),
  }),
)

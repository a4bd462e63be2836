import { Listing } from "#lib/search.js"
import { toCsv } from "#lib/server/csv.js"
import { findFilms } from "#lib/server/find.js"
import type { RequestHandler } from "./$types"

/** Every film that the page's filters find, in the page's order. */
export const GET: RequestHandler = ({ url }) =>
  new Response(toCsv(findFilms(Listing.decode(url))), {
    headers: { "content-type": "text/csv; charset=utf-8", "content-disposition": 'attachment; filename="films.csv"' },
  })

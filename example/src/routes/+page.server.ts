import { Listing } from "#lib/search.js"
import { findFilms, pageOf } from "#lib/server/find.js"
import type { PageServerLoad } from "./$types"

// SvelteKit runs a load again only for the keys that it read. `Listing` is a pick of the page's Search, so zooming,
// pinning and opening a film do not come back here.
export const load: PageServerLoad = ({ url }) => {
  const query = Listing.decode(url)
  const found = findFilms(query)
  return { results: pageOf(found, query.page, 10), matches: found.map(({ id }) => id) }
}

import type { Catalog } from "#lib/film.js"
import { films } from "#lib/server/films.js"
import type { LayoutServerLoad } from "./$types"

const catalog: Catalog = new Map(
  films.map(({ id, title, genre, rating, gross }) => [id, { id, title, genre, rating, gross }]),
)

// This reads nothing from the link, so it is sent once however the filters change.
export const load: LayoutServerLoad = () => ({ catalog })

import { error } from "@sveltejs/kit"
import { filmById } from "#lib/server/films.js"
import type { RequestHandler } from "./$types"

export const GET: RequestHandler = ({ params: { id } }) => {
  if (!/^\d+$/.test(id)) error(400, `id: ${JSON.stringify(id)} is not a whole number.`)
  return Response.json(filmById(Number(id)) ?? error(404, `There is no film ${id}.`))
}

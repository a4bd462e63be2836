import { error } from "@sveltejs/kit"
import { FilmQuery } from "#lib/search.js"
import { findFilms, pageOf } from "#lib/server/find.js"
import type { RequestHandler } from "./$types"

export const GET: RequestHandler = ({ url }) => {
  // A page forgives a bad link, because a person is reading it. An endpoint tells the program that sent it.
  const { values, issues } = FilmQuery.read(url)
  if (issues.length > 0) error(400, issues.map(({ message }) => message).join(" "))

  const { director, except, page, limit } = values
  const found = findFilms(values).filter((film) => film.id !== except && (!director || film.director === director))
  return Response.json(pageOf(found, page, limit))
}

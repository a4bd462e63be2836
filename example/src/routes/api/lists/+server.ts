import { error } from "@sveltejs/kit"
import { readContents } from "#lib/server/list-body.js"
import { countLists, createList, maxLists } from "#lib/server/lists.js"
import type { RequestHandler } from "./$types"

export const POST: RequestHandler = async ({ request }) => {
  const contents = await readContents(request)
  if (countLists() >= maxLists) error(507, `This server already holds its limit of ${maxLists} watch lists.`)
  return Response.json(createList(contents), { status: 201 })
}

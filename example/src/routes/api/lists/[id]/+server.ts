import { error } from "@sveltejs/kit"
import { readPatch } from "#lib/server/list-body.js"
import { deleteList, isEditKey, readList, writeList } from "#lib/server/lists.js"
import type { WatchList } from "#lib/watch-list/schema.js"
import type { RequestHandler } from "./$types"

const existing = (id: string): WatchList => readList(id) ?? error(404, "There is no such watch list.")

const editable = (id: string, request: Request): WatchList => {
  const list = existing(id)
  const key = request.headers.get("x-edit-key") ?? error(401, "X-Edit-Key: a change needs the list's edit key.")
  if (!isEditKey(id, key)) error(403, "X-Edit-Key: this is not the list's edit key.")
  return list
}

export const GET: RequestHandler = ({ params }) =>
  Response.json(existing(params.id), { headers: { "cache-control": "no-store" } })

export const PATCH: RequestHandler = async ({ params, request }) => {
  // The body comes first, so that no other request can run between reading the list and writing it.
  const patch = await readPatch(request)
  const list = { ...editable(params.id, request), ...patch }
  writeList(list)
  return Response.json(list)
}

export const DELETE: RequestHandler = ({ params, request }) => {
  deleteList(editable(params.id, request).id)
  return new Response(null, { status: 204 })
}

import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { ApiError } from "./ApiError.js"
import { Client } from "./client.js"
import { type Answer, call, type Input } from "./internal/call.js"
import { refuse } from "./internal/check.js"
import { type ItemSchema, readShape } from "./internal/collection/item.js"
import { sendUpdate } from "./internal/collection/update.js"
import type { ClientService } from "./internal/service.js"
import { editKeyHeader, readHeaders } from "./internal/headers.js"
import { addressOf, escapeSegment, readPath } from "./internal/path.js"
import { decode, invalidReply } from "./internal/reply.js"
import type { CallOptions, Path, Segment, SendOptions } from "./options.js"

type Call<A> = Effect.Effect<A, ApiError, Client>

/**
 * The calls on the items under one path, as `Api.collection` makes them.
 *
 * @example
 * const rename = (lists: Api.Collection<{ name: string }>, id: string) => lists.update(id, { name: "Noir" })
 */
export interface Collection<A> {
  readonly get: (id: Segment, options?: SendOptions) => Call<A>
  /** POSTs the fields, and keeps the `edit_key` of the reply. */
  readonly create: (fields: Partial<A>, options?: SendOptions) => Call<A>
  /** Changes just these fields, with the item's edit key. Gives the item, or `undefined` if the reply is empty. */
  readonly update: (id: Segment, fields: Partial<A>, options?: SendOptions) => Call<A | undefined>
  /** Deletes the item with its edit key, and then forgets the key. */
  readonly delete: (id: Segment, options?: SendOptions) => Call<void>
  /** Whether an edit key is kept for the item. It does not ask the server. */
  readonly hasEditKey: (id: Segment) => Effect.Effect<boolean, never, Client>
}

interface CollectionOptions<A> {
  /** A `Schema.Struct` or `Schema.Class`, with or without `encodeKeys`. It decodes replies and encodes fields. */
  readonly item: ItemSchema<A>
  /** The field that paths and edit keys use. `"id"` by default. */
  readonly id?: (keyof NoInfer<A> & string) | undefined
  /** The key that replies may wrap the item in, as `"party"` for `{ party, edit_key }`. */
  readonly envelope?: string | undefined
  /** `"PATCH"` by default. */
  readonly updateMethod?: "PATCH" | "PUT" | undefined
}

/**
 * Get, create, update and delete for the items under a path, with the edit keys of those that were created here.
 *
 * @example
 * const lists = Api.collection("lists", { item: WatchList })
 * const list = await runtime.runPromise(lists.create({ name: "Noir" }))
 */
export const collection = <A>(path: Path, options: CollectionOptions<A>): Collection<A> => {
  const { item, updateMethod = "PATCH" } = options
  const shape = readShape(item, options.id, options.envelope)
  if (!["PATCH", "PUT"].includes(updateMethod)) refuse("updateMethod", updateMethod, '"PATCH" or "PUT"')
  const target = readPath(path)
  const root = target.path.replace(/\/$/, "")
  // A server that wants a slash after the collection wants one after its items.
  const slash = root !== "" && root !== target.path ? "/" : ""
  const pathOf = (id: Segment): string => addressOf({ ...target, path: `${root}/${escapeSegment("id", id)}${slash}` })

  // The path of baseUrl is left out, so that keys outlive a move from /v1 to /v2.
  const ownerIn = ({ settings: { base } }: ClientService): string =>
    (typeof location !== "undefined" && base.origin === location.origin ? "" : base.origin) + root

  const withKey = (service: ClientService, id: Segment, options: CallOptions = {}): Input => {
    const path = pathOf(id)
    const key = service.editKeys.get(ownerIn(service), String(id))
    const own = readHeaders({ [editKeyHeader]: key })
    const given = options.headers instanceof Headers ? Object.fromEntries(options.headers) : options.headers
    return { path, options: { ...options, headers: { ...own, ...given } } }
  }

  const keepKey = (service: ClientService, { json, reply }: Answer): Effect.Effect<void, ApiError> => {
    const id = shape.idIn(json)
    const key = shape.editKeyIn(json)
    if (Predicate.isNullish(key)) return Effect.void
    if (typeof key !== "string" || (typeof id !== "string" && typeof id !== "number" && typeof id !== "bigint")) {
      const problem = `an edit key must be a string, and come with the item's "${options.id ?? "id"}".`
      return Effect.fail(invalidReply(reply, `${problem} The options id and envelope say where that is.`))
    }
    return Effect.sync(() => service.editKeys.set(ownerIn(service), String(id), key))
  }

  const decodeItem = ({ json, reply, spellings }: Answer): Effect.Effect<A, ApiError> =>
    decode<A>(reply, shape.itemIn(json), item, spellings)

  return {
    get: (id, options = {}) =>
      Client.use((service) =>
        call(service, { method: "GET", prepare: () => ({ path: pathOf(id), options }), read: decodeItem }),
      ),
    create: (fields, options) =>
      Client.use((service) =>
        call(service, {
          method: "POST",
          prepare: () => ({ path, options: { ...options, ...shape.bodyOf(fields) } }),
          // The server gives the key only once, so it is kept even if the rest does not decode.
          read: (answer) => Effect.andThen(keepKey(service, answer), decodeItem(answer)),
        }),
      ),
    update: (id, fields, options) =>
      Client.use((service) =>
        sendUpdate(service, {
          method: updateMethod,
          shape,
          name: `${root}/${id}`,
          fields,
          options,
          locate: (options) => withKey(service, id, options),
          decode: decodeItem,
        }),
      ),
    delete: (id, options) =>
      Client.use((service) =>
        call(service, {
          method: "DELETE",
          prepare: () => withKey(service, id, options),
          read: () => Effect.sync(() => service.editKeys.remove(ownerIn(service), String(id))),
        }),
      ),
    hasEditKey: (id) =>
      Client.useSync((service) => id !== undefined && service.editKeys.get(ownerIn(service), String(id)) !== undefined),
  }
}

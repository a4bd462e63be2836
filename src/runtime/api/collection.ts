import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { ApiError } from "./ApiError.js"
import { Client } from "./client.js"
import { call, type Engine } from "./internal/call.js"
import { refuse } from "./internal/check.js"
import { readHeaders } from "./internal/headers.js"
import { escapeSegment, readPath } from "./internal/path.js"
import { decode, invalidReply, type Reply } from "./internal/reply.js"
import { addressOf } from "./internal/request.js"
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
  /** Sends the fields with the item's edit key. Gives the item, or `undefined` if the reply is empty. */
  readonly update: (id: Segment, fields: Partial<A>, options?: SendOptions) => Call<A | undefined>
  /** Deletes the item with its edit key, and then forgets the key. */
  readonly delete: (id: Segment, options?: SendOptions) => Call<void>
  /** Whether an edit key is kept for the item. It does not ask the server. */
  readonly hasEditKey: (id: Segment) => Effect.Effect<boolean, never, Client>
}

interface CollectionOptions<A> {
  /** A `Schema.Struct` or `Schema.Class`. It decodes replies, and its fields encode what is sent. */
  readonly item: Schema.ConstraintCodec<A, unknown> & { readonly fields: Schema.Struct.Fields }
  /** `"PATCH"` by default. */
  readonly updateMethod?: "PATCH" | "PUT" | undefined
}

/** A body with a schema for just the fields that it has. One that the item lacks, such as a password, goes as it is. */
const bodyOf = (all: Schema.Struct.Fields, body: unknown): CallOptions => {
  if (!Predicate.isObject(body)) return refuse("fields", body, "an object")
  const given = Object.keys(body).map((name) => [name, Object.hasOwn(all, name) ? all[name] : Schema.Unknown] as const)
  const fields = Object.fromEntries(given) as Record<string, Schema.Codec<unknown>>
  return { body, request: Schema.Struct(fields) }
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
  if (!Schema.isSchema(item) || !Predicate.isObject(item.fields)) refuse("item", item, "a Schema.Struct or Class")
  if (!["PATCH", "PUT"].includes(updateMethod)) refuse("updateMethod", updateMethod, '"PATCH" or "PUT"')
  const target = readPath(path)
  const root = target.path.replace(/\/$/, "")
  // A server that wants a slash after the collection wants one after its items.
  const slash = root !== "" && root !== target.path ? "/" : ""
  const pathOf = (id: Segment): string => addressOf({ ...target, path: `${root}/${escapeSegment("id", id)}${slash}` })

  // The path of baseUrl is left out, so that keys outlive a move from /v1 to /v2.
  const ownerIn = ({ settings: { base } }: Engine): string =>
    (typeof location !== "undefined" && base.origin === location.origin ? "" : base.origin) + root

  const withKey = (engine: Engine, id: Segment, options: CallOptions = {}): { path: Path; options: CallOptions } => {
    const path = pathOf(id)
    const key = engine.editKeys.get(ownerIn(engine), String(id))
    const own = readHeaders({ "x-edit-key": key })
    const given = options.headers instanceof Headers ? Object.fromEntries(options.headers) : options.headers
    return { path, options: { ...options, headers: { ...own, ...given } } }
  }

  const keepKey = (engine: Engine, json: unknown, reply: Reply): Effect.Effect<void, ApiError> => {
    if (!Predicate.isObject(json)) return Effect.void
    const [id, key] = [json.id, json.edit_key ?? json.editKey]
    if (Predicate.isNullish(key)) return Effect.void
    if (typeof key !== "string" || (typeof id !== "string" && typeof id !== "number")) {
      return Effect.fail(invalidReply(reply, 'an edit key must be a string, and come with an "id".'))
    }
    return Effect.sync(() => engine.editKeys.set(ownerIn(engine), String(id), key))
  }

  const itemIn = (engine: Engine, json: unknown, reply: Reply): Effect.Effect<A, ApiError> =>
    decode<A>(reply, json, item, engine.settings.snake)

  return {
    get: (id, options = {}) =>
      Client.use((engine) =>
        call(engine, {
          method: "GET",
          prepare: () => ({ path: pathOf(id), options }),
          read: (json, reply) => itemIn(engine, json, reply),
        }),
      ),
    create: (fields, options) =>
      Client.use((engine) =>
        call(engine, {
          method: "POST",
          prepare: () => ({ path, options: { ...options, ...bodyOf(item.fields, fields) } }),
          // The server gives the key only once, so it is kept even if the rest does not decode.
          read: (json, reply) => Effect.andThen(keepKey(engine, json, reply), itemIn(engine, json, reply)),
        }),
      ),
    update: (id, fields, options) =>
      Client.use((engine) =>
        call(engine, {
          method: updateMethod,
          prepare: () => withKey(engine, id, { ...options, ...bodyOf(item.fields, fields) }),
          read: (json, reply) => (json === undefined ? Effect.undefined : itemIn(engine, json, reply)),
        }),
      ),
    delete: (id, options) =>
      Client.use((engine) =>
        call(engine, {
          method: "DELETE",
          prepare: () => withKey(engine, id, options),
          read: () => Effect.sync(() => engine.editKeys.remove(ownerIn(engine), String(id))),
        }),
      ),
    hasEditKey: (id) =>
      Client.useSync((engine) => id !== undefined && engine.editKeys.get(ownerIn(engine), String(id)) !== undefined),
  }
}

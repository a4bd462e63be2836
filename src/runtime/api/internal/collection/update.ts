/** Changes some fields of an item and no others, by PATCH or by PUT. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { CurrentSave } from "../../../internal/current-save.js"
import type { ApiError } from "../../ApiError.js"
import type { SendOptions } from "../../options.js"
import { writeBody } from "../body.js"
import { type Answer, call, type Input } from "../call.js"
import type { ClientService } from "../service.js"
import { letters } from "../json/wire-case.js"
import { invalidReply } from "../reply.js"
import type { Shape } from "./item.js"

export interface Update<A> {
  readonly method: "PATCH" | "PUT"
  readonly shape: Shape
  /** The same for all updates of one item. */
  readonly name: string
  readonly fields: object
  readonly options: SendOptions | undefined
  /** The item's path, and these options with its edit key. May throw to refuse the id. */
  readonly locate: (options: SendOptions | undefined) => Input
  readonly decode: (answer: Answer) => Effect.Effect<A, ApiError>
}

const send = <A>(
  service: ClientService,
  update: Update<A>,
  stored?: object,
): Effect.Effect<A | undefined, ApiError> => {
  const { method, shape, fields, options, locate, decode } = update
  const once = call(service, {
    method,
    prepare: () => ({ ...locate({ ...options, ...shape.bodyOf(fields) }), stored }),
    read: Effect.fnUntraced(function* (answer) {
      if (answer.json === undefined) return { item: undefined, wasMisspelt: false }
      const item = yield* decode(answer)
      const body = answer.spellings && (yield* writeBody(shape.bodyOf(fields), answer.spellings, stored))
      return { item, wasMisspelt: body !== undefined && body !== answer.request.body }
    }),
  })
  // An item from a server-side load was never read by this layer, so only this reply shows how its keys are spelt.
  return once.pipe(
    Effect.flatMap((first) => (first.wasMisspelt ? once : Effect.succeed(first))),
    Effect.map(({ item }) => item),
  )
}

/** The item as the server has it now, with the fields that its Schema lacks too. */
const readStored = <A>(service: ClientService, update: Update<A>): Effect.Effect<object, ApiError> =>
  call(service, {
    method: "GET",
    prepare: () => update.locate({ ...update.options, fresh: true }),
    read: Effect.fnUntraced(function* (answer) {
      // Decoding proves that this is the item, and shows how its keys are spelt.
      yield* update.decode(answer)
      const stored = update.shape.itemIn(answer.json)
      if (!Predicate.isObject(stored)) return yield* invalidReply(answer.reply, "the reply is not an item.")
      return Object.fromEntries(Object.entries(stored).filter(([key]) => letters(key) !== "editkey"))
    }),
  })

export const sendUpdate = Effect.fnUntraced(function* <A>(
  service: ClientService,
  update: Update<A>,
): Effect.fn.Return<A | undefined, ApiError> {
  const { method, shape, name, fields } = update
  // Fields that are not an object are refused there.
  if (method === "PATCH" || !Predicate.isObject(fields) || shape.isWhole(fields)) return yield* send(service, update)

  // A PUT replaces the item, so the other fields must go too. A save has them, and may have no time for a GET.
  const save = yield* CurrentSave
  if (save?.patch === fields) return yield* send(service, { ...update, fields: save.value })
  const merging = Effect.flatMap(readStored(service, update), (stored) => send(service, update, stored))
  // Two at once would each put back what the other had changed.
  return yield* service.canceller.guard(service.turns(name, merging))
})

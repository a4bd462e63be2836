import * as Effect from "effect/Effect"
import { type Canceller, makeCanceller } from "./cancel.js"
import { type EditKeys, makeEditKeys } from "./collection/edit-keys.js"
import { makeTurns, type Turns } from "./collection/turns.js"
import type { Connect } from "./http/connect.js"
import { makeSend, type Send } from "./http/transport.js"
import { makeSpellings, type Spellings } from "./json/wire-case.js"
import { makePagingMemory, type PagingMemory } from "./paging/memory.js"
import { rootOf } from "./path.js"
import type { Settings } from "./settings.js"
import { makeSharing, type Sharing } from "./sharing.js"

/** What one layer owns. */
export interface ClientService {
  readonly settings: Settings
  readonly send: Send
  readonly sharing: Sharing
  readonly canceller: Canceller
  readonly editKeys: EditKeys
  readonly turns: Turns
  readonly paging: PagingMemory
  /** Gives `undefined` if keys are not converted. */
  readonly spellingsAt: (path: string) => Spellings | undefined
}

export const makeClientService = Effect.fnUntraced(function* (
  settings: Settings,
  connect: Connect,
): Effect.fn.Return<ClientService> {
  const send = makeSend(settings, connect)
  const spellingsUnder = makeSpellings()
  return {
    settings,
    send,
    sharing: yield* makeSharing(settings, send),
    canceller: makeCanceller(),
    editKeys: makeEditKeys(settings.editKeys, settings.shared),
    turns: makeTurns(),
    paging: makePagingMemory(settings.shared),
    spellingsAt: (path) => (settings.snake ? spellingsUnder(rootOf(path)) : undefined),
  }
})

/** One hook's view of the link as rune state. */
import { untrack } from "svelte"
import { attempt } from "../shared/attempt.js"
import {
  codecOf,
  type Fault,
  refusal,
  same,
  type Search,
  type Snapshot,
  splitLink,
  type Values,
} from "../shared/codec.js"
import { connect, type ConnectionOptions } from "../shared/connection.svelte.js"
import { inRecord, makeValues } from "../shared/values.svelte.js"
import { warn } from "../shared/warn.js"
import { pollLink } from "./poll.svelte.js"
import { readWhole } from "./query.js"
import type { Known } from "./search.js"

export interface QueryState {
  readonly link: string
  /** The keys of the validators' output. */
  keys(this: void): Array<string>
  get(this: void, key: string): unknown
  set(this: void, key: string, value: unknown): void
  write(patch: Values): void
  unsubscribe(): void
}

interface StateOptions extends Omit<ConnectionOptions, "show"> {
  /** Look for the changes of the link that nothing reports. */
  readonly poll?: boolean
  /** Called at once by a write that changed the link. */
  readonly onWritten?: (link: string) => void
}

export const makeState = (known: Known, { poll, onWritten, ...options }: StateOptions): QueryState => {
  const { whole, finish, sparse } = known
  const codec = codecOf(known.search)
  const names = codec.fields.map(({ name }) => name)
  const values = makeValues(names, (key, value) => write({ [key]: value }))
  let keys: ReadonlyArray<string> = $state.raw([])
  let snapshot: Snapshot | undefined

  const show = (link: string): void => {
    const query = splitLink(link)[1]
    if (query === snapshot?.query) return
    snapshot = codec.read(query, snapshot)
    const output = whole ? readWhole(whole, link).values : (finish?.(snapshot.values) ?? snapshot.values)
    values.show(inRecord(output))
    const present = Object.keys(output).filter((key) => !sparse || whole || output[key] !== undefined)
    if (!same(present, keys)) keys = present
  }
  const connection = connect({ ...options, show })
  const catchUp = poll ? pollLink(connection) : undefined

  /** A validator of the whole query cannot refuse one field, so it is shown the link that the write would make. */
  const faultOfWhole = (search: Search, from: string, patch: Values): Fault | undefined => {
    if (!whole || readWhole(whole, from).fault) return undefined
    const next = attempt(() => search.href(from, patch))
    return typeof next === "string" ? readWhole(whole, next).fault : undefined
  }

  const write = (patch: Values): void =>
    untrack(() => {
      catchUp?.()
      const before = connection.link
      const search = known.including(Object.keys(patch))
      const fault = faultOfWhole(search, before, patch)
      if (fault) return warn(refusal(Object.keys(patch).join(", "), patch, fault))
      void connection.write(search, patch)
      if (connection.link !== before) onWritten?.(connection.link)
    })

  return {
    get link() {
      catchUp?.()
      return connection.link
    },
    keys() {
      catchUp?.()
      return [...keys]
    },
    get(key) {
      catchUp?.()
      return values.get(key)
    },
    set(key, value) {
      if (whole || names.includes(key)) values.set(key, value)
    },
    write,
    unsubscribe: () => connection.unsubscribe(),
  }
}

/** One hook's view of the link as rune state. */
import { untrack } from "svelte"
import { codecOf, same, type Snapshot, splitLink, type Validators, type Values } from "../../../codec/internal.js"
import { connect, type ConnectionOptions } from "../shared/connection.svelte.js"
import { inRecord, makeValues } from "../shared/values.svelte.js"
import { warn } from "../shared/warn.js"
import { pollLink } from "./poll.svelte.js"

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

export const makeState = (validators: Validators, { poll, onWritten, ...options }: StateOptions): QueryState => {
  const codec = codecOf(validators.search)
  const names = codec.fields.map(({ name }) => name)
  const values = makeValues(names, (key, value) => write({ [key]: value }))
  let keys: ReadonlyArray<string> = $state.raw([])
  let snapshot: Snapshot | undefined

  const show = (link: string): void => {
    const query = splitLink(link)[1]
    if (query === snapshot?.query) return
    snapshot = codec.read(query, snapshot)
    const { output, keys: present } = validators.read(link, snapshot.values)
    values.show(inRecord(output))
    if (!same(present, keys)) keys = present
  }
  const connection = connect({ ...options, show })
  const catchUp = poll ? pollLink(connection) : undefined

  const write = (patch: Values): void =>
    untrack(() => {
      catchUp?.()
      const before = connection.link
      const search = validators.including(Object.keys(patch))
      const refusal = validators.refusalOf(search, before, patch)
      if (refusal) return warn(refusal)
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
      if (validators.has(key)) values.set(key, value)
    },
    write,
    unsubscribe: () => connection.unsubscribe(),
  }
}

/** States with the same Search on the same queue decode each link, and find what it changed, once between them. */
import { type Codec, type Snapshot, splitLink } from "../../codec/internal.js"
import type { Issue } from "../../codec/Search.js"

interface Changes {
  /** The fields whose value or issue may have changed, each with its position. */
  readonly fields: ReadonlyArray<{ readonly index: number; readonly value: unknown; readonly issue: Issue | undefined }>
  /** Whether the issues are other ones. */
  readonly issues: boolean
}

export interface Reader {
  read(this: void, link: string): Snapshot
  changes(this: void, before: Snapshot | undefined, after: Snapshot): Changes
}

const compare = (codec: Codec, before: Snapshot | undefined, { values, issues }: Snapshot): Changes => {
  const sameIssues = issues.length === before?.issues.length && issues.every((issue, at) => issue === before.issues[at])
  const fields: Array<Changes["fields"][number]> = []
  codec.fields.forEach(({ name }, index) => {
    if (sameIssues && Object.is(values[name], before.values[name])) return
    fields.push({ index, value: values[name], issue: issues.find(({ field }) => field === name) })
  })
  return { fields, issues: !sameIssues }
}

const makeReader = (codec: Codec): Reader => {
  let last: { link: string; snapshot: Snapshot } | undefined
  let compared: { before: Snapshot | undefined; after: Snapshot; changes: Changes } | undefined
  return {
    read(link) {
      if (last?.link === link) return last.snapshot
      const query = splitLink(link)[1]
      const snapshot = last?.snapshot.query === query ? last.snapshot : codec.read(query, last?.snapshot)
      last = { link, snapshot }
      return snapshot
    },
    changes(before, after) {
      if (compared?.after !== after || compared.before !== before) {
        compared = { before, after, changes: compare(codec, before, after) }
      }
      return compared.changes
    },
  }
}

const readers = new WeakMap<object, WeakMap<Codec, Reader>>()

export const readerOf = (queue: object, codec: Codec): Reader => {
  const byCodec = readers.get(queue) ?? new WeakMap<Codec, Reader>()
  readers.set(queue, byCodec)
  const reader = byCodec.get(codec) ?? makeReader(codec)
  byCodec.set(codec, reader)
  return reader
}

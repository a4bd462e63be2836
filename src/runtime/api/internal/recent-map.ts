export interface RecentMap<A> {
  readonly get: (key: string) => A | undefined
  readonly set: (key: string, value: A) => void
}

/** A map of the `capacity` entries that were set last, for what a layer learns from replies without end. */
export const makeRecentMap = <A>(capacity: number): RecentMap<A> => {
  const entries = new Map<string, A>()
  return {
    get: (key) => entries.get(key),
    set: (key, value) => {
      if (entries.get(key) === value) return
      entries.delete(key)
      entries.set(key, value)
      if (entries.size > capacity) entries.delete(entries.keys().next().value!)
    },
  }
}

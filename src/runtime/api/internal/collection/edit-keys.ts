/**
 * Edit keys in storage. These entries are users' data, so their names and values must never change:
 *
 * - `edit_key_<id>` is the key.
 * - `edit_owner_<id>` is the collection that it belongs to. Without one, any collection may use the key.
 * - `edit_key:<collection>/<escaped id>` is the key of an item whose id was already taken by another collection.
 */
import type { KeyStorage } from "../../options.js"

export interface EditKeys {
  readonly get: (owner: string, id: string) => string | undefined
  readonly set: (owner: string, id: string, key: string) => void
  readonly remove: (owner: string, id: string) => void
}

interface Entries {
  readonly read: (name: string) => string | undefined
  readonly write: (name: string, value: string | undefined) => void
}

/** Keeps in memory whatever the storage is blocked from keeping, or too full for. */
const withFallback = (open: () => KeyStorage | undefined, remembers: boolean): Entries => {
  const memory = new Map<string, string | undefined>()
  const read = (name: string): string | undefined => {
    if (memory.has(name)) return memory.get(name)
    try {
      return open()?.getItem(name) ?? undefined
    } catch {
      return undefined
    }
  }
  const remember = (name: string, value: string | undefined): void => {
    if (remembers) memory.set(name, value)
  }
  const write = (name: string, value: string | undefined): void => {
    try {
      const storage = open()
      if (value === undefined) storage?.removeItem(name)
      else storage?.setItem(name, value)
      if (storage || value === undefined) memory.delete(name)
      else remember(name, value)
    } catch {
      remember(name, value)
    }
  }
  return { read, write }
}

// Node and Deno have a localStorage too, but it is one for all visitors.
const browserStorage = (): KeyStorage | undefined => (typeof document === "undefined" ? undefined : localStorage)

/** The memory of a layer that is not `shared` would hand one user's keys to the next, so it keeps none there. */
export const makeEditKeys = (storage: KeyStorage | undefined, shared: boolean): EditKeys => {
  const { read, write } = withFallback(() => storage ?? browserStorage(), shared)
  const keyName = (id: string): string => `edit_key_${id}`
  const ownerName = (id: string): string => `edit_owner_${id}`
  const spareName = (owner: string, id: string): string => `edit_key:${owner}/${encodeURIComponent(id)}`
  const hasSpare = (owner: string, id: string): boolean => read(spareName(owner, id)) !== undefined
  const mayUse = (owner: string, id: string): boolean => (read(ownerName(id)) ?? owner) === owner

  return {
    get: (owner, id) => read(spareName(owner, id)) ?? (mayUse(owner, id) ? read(keyName(id)) : undefined),
    set: (owner, id, key) => {
      const taken = read(keyName(id)) !== undefined && read(ownerName(id)) !== owner
      if (taken || hasSpare(owner, id)) return write(spareName(owner, id), key)
      write(keyName(id), key)
      write(ownerName(id), owner)
    },
    remove: (owner, id) => {
      if (hasSpare(owner, id)) return write(spareName(owner, id), undefined)
      if (!mayUse(owner, id)) return
      write(keyName(id), undefined)
      write(ownerName(id), undefined)
    },
  }
}

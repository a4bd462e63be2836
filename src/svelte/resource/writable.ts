/**
 * Lets an item be assigned to as `$state` can, at any depth. Each change comes out as a patch of whole fields.
 *
 * It takes proxies, though `structuredClone` refuses them. Accessors would miss `delete` and `length = 0`, and Svelte
 * calls their setters from a `$state` copy, so that a form's private draft would be saved.
 */
import * as Equal from "effect/Equal"
import * as Predicate from "effect/Predicate"
import { isFillIn } from "./fill-in.js"
import { isPlain } from "./source.js"

type Fields = Record<string | symbol, unknown>

// Other classes, such as Date and Map, keep their content where a copy cannot reach it.
const isCopyable = (value: unknown): value is Fields =>
  Array.isArray(value) ||
  isPlain(value) ||
  (Predicate.isObject(value) && Predicate.hasProperty(value.constructor, "fields"))

const copyWith = (value: object, map: (inner: unknown, field: string) => unknown): Fields => {
  if (Array.isArray(value)) return value.map((inner, index) => map(inner, String(index))) as unknown as Fields
  const fields = Object.fromEntries(Object.entries(value).map(([field, inner]) => [field, map(inner, field)]))
  return Object.setPrototypeOf({ ...value, ...fields }, Object.getPrototypeOf(value) as object | null) as Fields
}

/** A copy that no later change to `value` can reach. An instance of a Schema.Class keeps its class. */
export const snapshot = <A>(value: A): A => (isCopyable(value) ? (copyWith(value, snapshot) as A) : value)

// Equal.equals alone would take two files of one name for the same. The limit on depth ends a circle.
const isSame = (a: unknown, b: unknown, depth = 0): boolean => {
  if (Object.is(a, b)) return true
  if (!isCopyable(a) || !isCopyable(b)) return (a instanceof Date || Equal.isEqual(a)) && Equal.equals(a, b)
  const keys = Object.keys(a)
  if (depth > 100 || a.constructor !== b.constructor || keys.length !== Object.keys(b).length) return false
  return keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key], depth + 1))
}

const arrayMutators = ["copyWithin", "fill", "pop", "push", "reverse", "shift", "sort", "splice", "unshift"]

const reorderings = ["reverse", "sort"]

interface Reader {
  /** Subscribes the reader to the item's changes. */
  readonly track: () => void
  /** Whether the reader is a template, a derived value or an effect. */
  readonly isTracking: () => boolean
}

/** A deep copy of `root`, made as it is read, that calls `onChange` after each change. */
const watch = (root: unknown, { track, isTracking }: Reader, onChange: () => void): unknown => {
  const proxies = new WeakSet<object>()

  const handler: ProxyHandler<Fields> = {
    get: (target, key, receiver) => {
      track()
      if (Object.hasOwn(target, key)) {
        target[key] = wrap(target[key])
        return target[key]
      }
      const inherited: unknown = Reflect.get(target, key, receiver)
      if (!Array.isArray(target) || !arrayMutators.includes(String(key))) return inherited
      // `$state(list.current)` reads through to here, and must keep its changes to itself.
      if (!proxies.has(receiver as object)) return inherited
      // One call is one edit, however many elements it moves.
      return (...args: Array<unknown>) => {
        const before = [...(receiver as Array<unknown>)]
        const result: unknown = Reflect.apply(inherited as () => unknown, target, args)
        const changed = target.length !== before.length || before.some((element, i) => element !== target[i])
        // `{#each tags.sort() as tag}` only means to show them in order, and Svelte would throw at an edit there.
        const isForDisplay = reorderings.includes(String(key)) && isTracking()
        if (changed && !isForDisplay) onChange()
        return result === target ? (receiver as unknown) : result
      }
    },
    has: (target, key) => {
      track()
      return key in target
    },
    ownKeys: (target) => {
      track()
      return Reflect.ownKeys(target)
    },
    set: (target, key, value) => {
      if (Object.is(target[key], value) || isFillIn(target[key], value)) return true
      target[key] = wrap(value)
      onChange()
      return true
    },
    deleteProperty: (target, key) => {
      if (!Object.hasOwn(target, key)) return true
      delete target[key]
      onChange()
      return true
    },
  }

  const wrap = (value: unknown): unknown => {
    if (!isCopyable(value) || proxies.has(value)) return value
    const copy = copyWith(value, (inner) => inner)
    const proxy = new Proxy(copy, handler)
    proxies.add(proxy)
    return proxy
  }

  return wrap(root)
}

/** Gives the function that makes each new state of one item writable. That state itself is never changed. */
export const makeWritable = (
  options: Reader & { readonly onEdit: (patch: object) => void },
): ((item: object) => object) => {
  const drafts = new Map<string, { value: unknown; readonly draft: unknown }>()
  let latest: { readonly item: Fields; readonly proxy: object } | undefined

  const edit = (field: string, value: unknown): void => {
    // Components write a bound value back as they mount, which is no edit.
    if (!isSame(latest?.item[field], value)) options.onEdit({ [field]: value })
  }

  // A field keeps its draft while the content is the same, so a row of an `{#each}` stays itself as it is typed in.
  const draftOf = (value: unknown, field: string): unknown => {
    const known = drafts.get(field)
    if (known && isSame(known.value, value)) return known.draft
    const draft = watch(value, options, () => {
      entry.value = snapshot(draft)
      edit(field, entry.value)
    })
    const entry = { value, draft }
    drafts.set(field, entry)
    return draft
  }

  const handler: ProxyHandler<Fields> = {
    get: (target, field, receiver) => {
      // Svelte warns about a binding to a property whose reading subscribes to nothing.
      options.track()
      const value: unknown = Reflect.get(target, field, receiver)
      return value
    },
    set: (target, field, assigned) => {
      if (typeof field === "symbol") return Reflect.set(target, field, assigned)
      if (isFillIn(target[field], assigned)) return true
      const value: unknown = snapshot(assigned)
      target[field] = draftOf(value, field)
      edit(field, value)
      return true
    },
    deleteProperty: (target, field) => {
      delete target[field]
      if (typeof field === "string") edit(field, undefined)
      return true
    },
  }

  return (item) => {
    if (item !== latest?.item) latest = { item: item as Fields, proxy: new Proxy(copyWith(item, draftOf), handler) }
    return latest.proxy
  }
}

/** Turns a change inside a value, such as `params.tags.push("x")`, into an assignment of the whole value. */
import { isStruct } from "../../codec/values.js"

type Target = Record<PropertyKey, unknown>
type Method = (...args: Array<unknown>) => unknown

/** Makes the change on a copy of the field's current value and assigns that. Tells whether the field changed. */
export type Commit = (change: (value: Target) => unknown) => boolean

const mutators = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set.*)$/

/** `value` must be a private copy. It takes on the changes made through it, for those who keep hold of it. */
export const watchNested = (value: unknown, commit: Commit): unknown => {
  const target = value as Target
  const inside =
    (find: (parent: Target) => unknown): Commit =>
    (change) =>
      commit((parent) => change(find(parent) as Target))
  const apply = (change: (value: Target) => unknown): unknown => {
    let result: unknown
    return commit((current) => (result = change(current))) ? change(target) : result
  }
  // A whole method is one write: halfway through a sort or a splice, the value might not pass its checks.
  const atomic =
    (method: Method): Method =>
    (...args) =>
      apply((current) => method.apply(current, args))

  if (value instanceof Date || value instanceof Set || value instanceof Map) {
    if (value instanceof Map) {
      for (const [key, item] of value)
        value.set(
          key,
          watchNested(
            item,
            inside((map) => (map as unknown as typeof value).get(key)),
          ),
        )
    }
    // A proxy would lack the internal slots that Intl and structuredClone read.
    for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(value))) {
      if (mutators.test(name)) Object.defineProperty(value, name, { value: atomic(target[name] as Method) })
    }
    return value
  }
  if (!Array.isArray(value) && !isStruct(value)) return value

  const children = new WeakMap<object, unknown>()
  return new Proxy(target, {
    get(_, key, receiver) {
      const item: unknown = Reflect.get(target, key, receiver)
      if (typeof item === "function" && Array.isArray(value) && mutators.test(String(key)))
        return atomic(item as Method)
      if (typeof item !== "object" || !item || !Object.hasOwn(target, key)) return item
      if (!children.has(item))
        children.set(
          item,
          watchNested(
            item,
            inside((parent) => parent[key]),
          ),
        )
      return children.get(item)
    },
    set: (_, key, item) => (apply((current) => (current[key] = item)), true),
    deleteProperty: (_, key) => (apply((current) => delete current[key]), true),
  })
}

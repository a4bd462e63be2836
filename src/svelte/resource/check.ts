import * as Predicate from "effect/Predicate"

const optional =
  (test: (value: unknown) => boolean) =>
  (value: unknown): boolean =>
    value === undefined || test(value)

const kinds = {
  source: [(value) => [value].flat().every(Predicate.isFunction), "a function such as () => id, or a list of them"],
  function: [Predicate.isFunction, "a function"],
  "function?": [optional(Predicate.isFunction), "a function"],
  "boolean?": [optional(Predicate.isBoolean), "a boolean"],
  "millis?": [optional((value) => Number.isFinite(value) && Number(value) >= 0), "zero or more milliseconds"],
  "runtime?": [optional((value) => Predicate.hasProperty(value, "runPromiseExit")), "a ManagedRuntime"],
  object: [Predicate.isObject, "an object"],
  list: [(value): boolean => Array.isArray(value), "a list"],
} satisfies Record<string, [test: (value: unknown) => boolean, expected: string]>

const show = (value: unknown): string => {
  if (typeof value === "string") return JSON.stringify(value)
  if (Predicate.isObjectKeyword(value)) return `the ${Array.isArray(value) ? "list" : typeof value} given`
  return String(value)
}

export const check = (field: string, value: unknown, kind: keyof typeof kinds): void => {
  const [test, expected] = kinds[kind]
  if (!test(value)) throw new TypeError(`${field}: ${show(value)} is not ${expected}.`)
}

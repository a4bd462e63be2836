export interface ParamsAccess {
  keys(): Array<string>
  get(key: string): unknown
  /** `undefined` stands for a `delete`. */
  set(key: string, value: unknown): void
}

/** An object whose keys can differ from one link to the next. */
export const makeParams = (access: ParamsAccess): Record<string, unknown> => {
  const has = (key: string | symbol): boolean => access.keys().includes(key as string)
  const set = (key: string | symbol, value: unknown): true => {
    if (typeof key === "string") access.set(key, value)
    return true
  }
  return new Proxy(
    {},
    {
      get(target, key) {
        const isInherited = typeof key === "symbol" || (key in target && !has(key))
        return isInherited ? (Reflect.get(target, key) as unknown) : access.get(key)
      },
      set: (_, key, value) => set(key, value),
      deleteProperty: (_, key) => set(key, undefined),
      has: (_, key) => has(key),
      ownKeys: () => access.keys(),
      getOwnPropertyDescriptor: (_, key) =>
        has(key)
          ? { value: access.get(key as string), enumerable: true, configurable: true, writable: true }
          : undefined,
    },
  )
}

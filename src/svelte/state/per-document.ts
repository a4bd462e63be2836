/** A value that every copy of this package in a document shares. For the browser only: a server's requests share nothing. */
export const perDocument = <A>(name: string, make: () => A): A => {
  const values = window as unknown as Record<symbol, A | undefined>
  const key = Symbol.for(`effect-url-state/${name}`)
  values[key] ??= make()
  return values[key]
}

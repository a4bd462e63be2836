/** These libraries' APIs have no place for an error, so the console is told why a value was not kept. */
export const warn = ({ message }: { readonly message: string }): void => console.warn(`effect-url-state: ${message}`)

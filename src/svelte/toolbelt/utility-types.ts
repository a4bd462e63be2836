/**
 * `T` without the keys of `Other`.
 *
 * @example
 * type Rest = Without<HTMLInputAttributes, { value: number }>
 */
export type Without<T extends object, Other extends object> = Omit<T, keyof Other>

/**
 * The same properties as one object type, which an editor shows in full.
 *
 * @example
 * type Props = Expand<{ page: number } & { size: number }>
 */
export type Expand<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

/**
 * A function by its arguments and its result.
 *
 * @example
 * const onPage: FunctionArgs<[page: number]> = (page) => console.log(page)
 */
export type FunctionArgs<Args extends unknown[] = unknown[], Return = void> = {
  // TypeScript compares a method's parameters both ways, so the default takes every function and every call.
  method(...args: Args): Return
}["method"]

/**
 * A function of whatever arguments and result.
 *
 * @example
 * const cleanups: AnyFn[] = [stop, (reason: string) => controller.abort(reason)]
 */
export type AnyFn = FunctionArgs<unknown[], unknown>

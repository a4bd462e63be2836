/** How one key's text and its value turn into each other. */
export interface EncodeAndDecodeOptions<T = unknown> {
  /** `undefined` takes the key out of the link. */
  encode(this: void, value: T & {}): string | undefined
  /** Is given `null` for a key that the link lacks. */
  decode(this: void, value: string | null): T | null
  /** The value wherever `decode` gives `null`. */
  defaultValue?: T | undefined
  /** Whether two objects count as the same, so that no reader wakes. By default they are compared deeply. */
  equalityFn?(this: void, current: T | null, next: T | null): boolean
}

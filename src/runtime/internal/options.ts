import * as Duration from "effect/Duration"
import { isStruct } from "../../codec/internal.js"
import type { Fields } from "../../codec/Search.js"
import { combine, type Write } from "../queue/write.js"

/** Milliseconds, or a duration such as `"1 second"`. */
type Delay = number | `${number} ${Duration.Unit}` | Duration.Duration

export interface WriteOptions {
  /** Whether the write adds an entry that Back returns from. The default is `"replace"`. */
  readonly history?: "replace" | "push" | undefined
  /** How long the link waits for another write to the same fields. State changes at once. The default is 0. */
  readonly debounce?: Delay | undefined
  /** Scroll to the top afterwards. Off by default. */
  readonly scroll?: boolean | undefined
  /** Change the link without loading the route's data again. Off by default. */
  readonly shallow?: boolean | undefined
}

/** Each write option, for the whole state or by field. */
export type Options<F extends Fields> = {
  readonly [Option in keyof WriteOptions]: WriteOptions[Option] | { readonly [K in keyof F]?: WriteOptions[Option] }
} & {
  /** Once, at the start, remove invalid keys from the link and respell outdated ones. Off by default. */
  readonly clean?: boolean | undefined
}

const mistake = (option: string, cause: string): Error => new Error(`UrlState: ${option}: ${cause}.`)

/** The options of a write to these fields: those of the write, else of each field, else of the state. */
export const resolve = (
  state: Options<Fields>,
  names: ReadonlyArray<string>,
  write: WriteOptions = {},
): Pick<Write, "debounce" | "options"> => {
  const each = names.map((name) => {
    const pick = <K extends keyof WriteOptions>(option: K): WriteOptions[K] => {
      const value: unknown = write[option] ?? state[option]
      if (!isStruct(value)) return value as WriteOptions[K]
      return Object.hasOwn(value, name) ? (value[name] as WriteOptions[K]) : undefined
    }
    const history = pick("history") ?? "replace"
    if (history !== "replace" && history !== "push") {
      throw mistake("history", `"${history as string}" is not "replace" or "push"`)
    }
    const delay = pick("debounce") ?? 0
    const debounce = typeof delay === "number" ? delay : Duration.toMillis(delay)
    if (!(debounce >= 0)) throw mistake("debounce", `${debounce} is not a delay`)
    return { history, debounce, scroll: !!pick("scroll"), shallow: !!pick("shallow") }
  })
  return { debounce: Math.min(...each.map(({ debounce }) => debounce)), options: combine(each) }
}

/** Fails at once on a mistake that would otherwise show on some later write, or never. */
export const validate = (options: Options<Fields>, fields: Fields): void => {
  for (const option of ["history", "debounce", "scroll", "shallow"] as const) {
    const value: unknown = options[option]
    const names = isStruct(value) ? Object.keys(value) : []
    for (const name of names) if (!Object.hasOwn(fields, name)) throw mistake(option, `"${name}" is not a field`)
    if (value !== undefined) resolve(options, [...names, ""])
  }
}

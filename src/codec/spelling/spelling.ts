/** A spelling turns a field's text into a value and back. `derive.ts` finds the one for a schema. */
import * as Formatter from "effect/Formatter"
import type { Limits } from "../limits.js"

/** One value's text, or for a list the text under each repeat of the key. Not percent-encoded. */
export type Text = string | ReadonlyArray<string>

export interface Spelling {
  /** The value, a `Fault`, or `undefined` for blank text that counts as absent. */
  read(this: void, text: Text, limits: Limits): unknown
  /** The text, a `Fault`, or `undefined` for a value that is spelled by leaving the key out. */
  write(this: void, value: unknown, limits: Limits): Text | Fault | undefined
  /** Takes and gives an array of texts. */
  readonly list?: boolean
  /** Is, or may be, a JSON array or object. A list of these is one JSON text. */
  readonly json?: boolean
  /** Reads any text as itself, so in a union it comes last. */
  readonly string?: boolean
  /** A comma in a list item's text can only be a separator. */
  readonly commas?: boolean
  /** What it writes may not read back, so the field checks. */
  readonly inexact?: boolean
  /** Empty text is written as the key alone. */
  readonly bare?: boolean
  /** How it is read from bracket keys, if it has parts. */
  readonly nested?: Nested | undefined
  /** The JSON that it writes goes into the link as bracket keys. */
  readonly brackets?: boolean
}

/** The same spelling with every trait present. Fields whose spellings have one shape are quicker to read and write. */
export const uniform = (spelling: Spelling): Required<Spelling> => ({
  read: spelling.read,
  write: spelling.write,
  list: !!spelling.list,
  json: !!spelling.json,
  string: !!spelling.string,
  commas: !!spelling.commas,
  inexact: !!spelling.inexact,
  bare: !!spelling.bare,
  nested: spelling.nested,
  brackets: !!spelling.brackets,
})

/** One key and its text. `k[tags][]=a` has the path `["tags", ""]`. */
export interface Pair {
  readonly path: ReadonlyArray<string>
  readonly text: string
}

/** What may be in a bracket: this name, the index of a list's item, or any key of a record. */
export type Part =
  | { readonly kind: "name"; readonly name: string; readonly spelling: Spelling }
  | { readonly kind: "item" | "entry"; readonly spelling: Spelling }

export interface Nested {
  /** The value or a `Fault`. */
  read(this: void, pairs: ReadonlyArray<Pair>, limits: Limits): unknown
  parts(this: void): ReadonlyArray<Part>
  /** Its items may also come under the key itself: `k=1&k=5`, or `k=1,5`. */
  readonly takesRepeats?: boolean
}

const FaultBrand: unique symbol = Symbol.for("effect-url-state/Fault")

/** Why text or a value was refused. Returned, not thrown: unions try their members in turn. */
export class Fault {
  readonly [FaultBrand] = true

  constructor(
    /** Completes a sentence that starts with the text or value: "is not a number". */
    readonly cause: string,
    readonly reason: "Invalid" | "TooLarge" = "Invalid",
  ) {}
}

/** Unlike `instanceof`, this knows a fault from a Param that another copy of this package made. */
export const isFault = (value: unknown): value is Fault =>
  typeof value === "object" && value !== null && FaultBrand in value

export const tooLarge = (limit: number, unit: string): Fault =>
  new Fault(`is over the limit of ${limit} ${unit}`, "TooLarge")

export const loneSurrogate: Fault = new Fault("has half a character (a lone surrogate)")

export const shorten = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).toWellFormed() + "…" : text

/** Text or a value as a message shows it. */
export const quote = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(shorten(value, 60)) : shorten(Formatter.format(value), 60)

export const isBlank = (text: Text): boolean => typeof text === "string" && !text.trim()

/** A reader that never sees spaces around its text, and for which blank text is absent. */
export const trimmed =
  (read: (text: string, limits: Limits) => unknown) =>
  (text: string, limits: Limits): unknown => {
    const inner = text.trim()
    return inner ? read(inner, limits) : undefined
  }

import * as Schema from "effect/Schema"
import { followedBy } from "../spelling/brackets/read.js"
import { choice } from "../spelling/choice.js"
import { derive } from "../spelling/derive.js"
import { inItem } from "../spelling/list.js"
import { chain, parser } from "../spelling/parser.js"
import { Fault, isFault, quote, type Spelling } from "../spelling/spelling.js"
import { toAscii } from "../spelling/typed-text.js"
import { fromSpelling, writtenAs } from "./param.js"

/** The columns to sort by, the most significant first, in the shape of TanStack Table's `SortingState`. */
type Sorting<Name extends string> = ReadonlyArray<{ readonly id: Name; readonly desc: boolean }>

const signOf = (text: string): string | undefined => /^[+-]/.exec(toAscii(text.charAt(0)))?.[0]

const reader = (names: ReadonlyArray<string>): Spelling["read"] => {
  const name = choice(names)
  return (text: string, limits) => {
    const columns = new Map<unknown, boolean>()
    // An unescaped + arrives as a space, which is trimmed.
    for (const item of text.split(",").map((part) => part.trim())) {
      if (item === "") continue
      const sign = signOf(item)
      const id = name.read(sign ? item.slice(1) : item, limits) ?? new Fault("has no name")
      if (isFault(id)) return item === text ? id : inItem(item, id)
      if (columns.has(id)) return new Fault(`has ${quote(id)} twice`)
      columns.set(id, sign === "-")
    }
    return Array.from(columns, ([id, desc]) => ({ id, desc }))
  }
}

const write = (columns: Sorting<string>): string => columns.map(({ id, desc }) => (desc ? `-${id}` : id)).join(",")

const sortingOf = <Name extends string>(names: ReadonlyArray<Name>): Schema.Codec<Sorting<Name>> =>
  Schema.Array(Schema.Struct({ id: Schema.Literals(names), desc: Schema.Boolean })).check(
    Schema.makeFilter((columns) => new Set(columns.map(({ id }) => id)).size === columns.length, {
      expected: "each name at most once",
      arbitraryConstraint: { uniqueBy: ({ id }: { readonly id: string }) => id },
    }),
  )

const patternOf = (names: ReadonlyArray<string>): string => {
  const column = `-?(${names.map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|")})`
  return `^(${column}(,${column})*)?$`
}

/**
 * An order by several of these names, each with a `-` before it if descending, as JSON:API writes it.
 *
 * @example
 * Search.make({ sort: Param.sort(["year", "title"]) }).decode("sort=-year") // { sort: [{ id: "year", desc: true }] }
 */
export const sort = <const Name extends string>(names: ReadonlyArray<Name>): Schema.Codec<Sorting<Name>, string> => {
  if (names.length === 0) throw new Error("Param.sort: there are no names.")
  const bad = names.find((name) => name === "" || name !== name.trim() || name.includes(",") || signOf(name))
  if (bad !== undefined) {
    throw new Error(`Param.sort: "${bad}" cannot be a name. Use text with no comma, first sign or spaces around it.`)
  }
  const type = sortingOf(names)
  const spelling = (): Spelling => {
    const read = reader(names)
    // Other systems send the columns as a list: sort=-year&sort=title, or sort[]=-year.
    const list = { ...derive(Schema.Array(Schema.String).ast).nested!, takesRepeats: true }
    const nested = followedBy(list, (items, limits) => read((items as Array<string>).join(","), limits))
    return { inexact: true, nested, read, write: chain(parser(type.ast), write) }
  }
  return fromSpelling(type, spelling, writtenAs(patternOf(names)))
}

/** JSON does not say which member of a union wrote it, and the first that fits is the one to read it. */
import * as Equal from "effect/Equal"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { fromOptions, type Limits } from "../limits.js"
import { type Parser, parser } from "./parser.js"
import { isFault } from "./spelling.js"

type Mode = Limits & { readonly writing?: boolean }

/** A check runs both ways, so the parser's options tell it which. */
export const writing =
  (parse: Parser): Parser =>
  (input, limits) =>
    parse(input, { ...limits, writing: true } as Mode)

interface Member {
  readonly read: Parser
  readonly write: Parser
}

const membersOf = (union: SchemaAST.Union): Array<Member> =>
  (Schema.toCodecJson(Schema.make<Schema.Top>(union)).ast as SchemaAST.Union).types.map((type) => ({
    read: parser(type),
    write: parser(SchemaAST.flip(type)),
  }))

const readsBack = (members: ReadonlyArray<Member>, value: unknown, limits: Limits): boolean => {
  for (const [index, own] of members.entries()) {
    const json = own.write(value, limits)
    if (isFault(json)) continue
    for (const earlier of members.slice(0, index)) {
      const read = earlier.read(json, limits)
      if (!isFault(read)) return Equal.equals(read, own.read(json, limits))
    }
    return true
  }
  return true
}

/** The check that refuses to write a value which another member would read as a different one. */
export const distinctMembers = (union: SchemaAST.Union): SchemaAST.Filter<unknown> => {
  // Built on first use, so that a recursive schema ends.
  let members: Array<Member> | undefined
  return Schema.makeFilter((value, _, options) => {
    // Left on, every union inside this one would be checked once more for each level above it.
    const { writing, ...limits }: Mode = fromOptions(options)
    if (!writing) return true
    members ??= membersOf(union)
    return readsBack(members, value, limits) || "it would read back as another member of its union"
  })
}

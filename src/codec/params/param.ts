/** Makes a spelling into a real Schema, which also works inside JSON and outside any Search. */
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { checked } from "../spelling/checks.js"
import { toGetter, withSpeller } from "../spelling/parser.js"
import { string } from "../spelling/primitives.js"
import type { Spelling } from "../spelling/spelling.js"

/** `spelling` is called on first use, so that `Search.make` can name the field when it throws. */
export const fromSpelling = <A>(
  type: Schema.Codec<A>,
  spelling: () => Spelling,
  encoded: Schema.String = Schema.String,
): Schema.Codec<A, string> => {
  let made: Spelling | undefined
  let making = false
  const get = (): Spelling => {
    // A recursive schema comes back here while it is searched for mistakes, and makes no use of the answer.
    if (making) return string
    making = true
    try {
      made ??= spelling()
      return made
    } finally {
      making = false
    }
  }
  return encoded.pipe(
    Schema.decodeTo(type, {
      decode: withSpeller(
        toGetter<A, string>((text, limits) => get().read(text, limits)),
        (ast) => checked(ast, get()),
      ),
      encode: toGetter<string, A>((value, limits) => get().write(value, limits)),
    }),
  )
}

/** Text whose JSON Schema has this pattern. The pattern describes what is written, so it does not limit what is read. */
export const writtenAs = (pattern: string): Schema.String =>
  Schema.String.check(Schema.makeFilter(() => true, { toJsonSchema: () => ({ pattern }) }))

/** A schema with the values of `S`, and the default of `S` if it has one, whose encoded side is `Encoded`. */
export interface Respelled<S extends Schema.Constraint, Encoded> extends Schema.BottomLazy<
  SchemaAST.AST,
  Respelled<S, Encoded>,
  readonly [],
  S["~type.mutability"],
  S["~type.optionality"],
  S["~type.constructor.default"],
  S["~encoded.mutability"],
  S["~encoded.optionality"]
> {
  readonly Type: S["Type"]
  readonly Encoded: Encoded
  readonly DecodingServices: never
  readonly EncodingServices: never
  readonly "~type.make.in": S["~type.make.in"]
  readonly "~type.make": S["~type.make"]
  readonly Iso: S["Iso"]
}

/** A schema that needs no services. */
export type Pure = Schema.ConstraintCodec<unknown, unknown>

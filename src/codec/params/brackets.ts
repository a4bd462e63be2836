import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import { checked } from "../spelling/checks.js"
import { derive } from "../spelling/derive.js"
import { json } from "../spelling/json.js"
import { type Speller, withSpeller } from "../spelling/parser.js"
import { isFault } from "../spelling/spelling.js"
import { withoutUndefined } from "../values.js"
import type { Pure, Respelled } from "./param.js"
import { keepingAbsence } from "./respell.js"

/** Marks the type of `Param.brackets`, which does not keep a key whose value is undefined. */
export const BracketsKey = "~effect-url-state/brackets"

/**
 * A struct, record or array as bracket keys, which is OpenAPI's `deepObject` and what qs, Rails and PHP read.
 *
 * @example
 * const Size = Schema.Struct({ w: Schema.Int, h: Schema.Int })
 * Search.make({ size: Param.brackets(Size) }).encode({ size: { w: 3, h: 4 } }) // "size%5Bw%5D=3&size%5Bh%5D=4"
 */
export const brackets = <S extends Pure>(schema: S): Respelled<S, S["Encoded"]> => {
  const speller: Speller = (ast, inList) => {
    const asJson = json(schema.ast)
    if (inList) return checked(ast, asJson)
    const { nested, list } = derive(schema.ast)
    if (!nested) throw new Error("Param.brackets takes a struct, a record, an array or a tuple")
    return checked(ast, {
      ...asJson,
      brackets: true,
      nested: list ? { ...nested, takesRepeats: true } : nested,
      write(value, limits) {
        // As for a field, an optional key that is undefined is left out.
        const text = asJson.write(withoutUndefined(value), limits)
        return isFault(text) ? asJson.write(value, limits) : text
      },
    })
  }
  const decode = withSpeller(
    SchemaGetter.transform((value: unknown) => value),
    speller,
  )
  const type = Schema.toType(schema).annotate({ [BracketsKey]: true })
  const source = Schema.make<Schema.Top>(schema.ast)
  return keepingAbsence(schema, source.pipe(Schema.decodeTo(type, { decode, encode: SchemaGetter.passthrough() })))
}

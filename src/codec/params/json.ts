import { derive } from "../spelling/derive.js"
import { json as jsonOf } from "../spelling/json.js"
import { chain } from "../spelling/parser.js"
import type { Spelling } from "../spelling/spelling.js"
import type { Pure, Respelled } from "./param.js"
import { respell } from "./respell.js"

/** The schema's JSON, inside a spelling of text. */
export const jsonIn = <S extends Pure>(schema: S, outer: Spelling): Respelled<S, string> =>
  respell(schema, () => {
    const { read, write } = jsonOf(schema.ast)
    const { nested } = derive(schema.ast)
    // Text under the key itself is compressed, so it is no tuple's first item.
    return {
      inexact: true,
      nested: nested && { ...nested, takesRepeats: false },
      read: chain(outer.read, read),
      write: chain(write, outer.write),
    }
  })

/**
 * A value as JSON text, through its schema's JSON codec.
 *
 * @example
 * Search.make({ ids: Param.json(Schema.Array(Schema.Int)) }).decode("ids=[1,2]") // { ids: [1, 2] }
 */
export const json = <S extends Pure>(schema: S): Respelled<S, string> =>
  respell(schema, () => ({ ...jsonOf(schema.ast), json: false, nested: derive(schema.ast).nested }))

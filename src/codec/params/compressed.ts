import { deflated, type DeflateOptions } from "../spelling/deflate.js"
import { jsonIn } from "./json.js"
import type { Pure, Respelled } from "./param.js"

/**
 * A value's JSON as raw DEFLATE in unpadded base64url, for state that is too long to read anyway.
 *
 * @example
 * Search.make({ view: Param.compressed(Schema.Struct({ zoom: Schema.Finite, pins: Schema.Array(Schema.Int) })) })
 */
export const compressed = <S extends Pure>(schema: S, options: DeflateOptions = {}): Respelled<S, string> =>
  jsonIn(schema, deflated(options))

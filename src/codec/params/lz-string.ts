import { lzCompressed } from "../spelling/lz.js"
import { jsonIn } from "./json.js"
import type { Pure, Respelled } from "./param.js"

/**
 * A value's JSON in lz-string's URI form, which runed and sveltekit-search-params write.
 *
 * @example
 * Search.make({ view: Param.oneOf(Param.compressed(View), Param.lzString(View)) })
 */
export const lzString = <S extends Pure>(schema: S): Respelled<S, string> => jsonIn(schema, lzCompressed)

import type { StandardSchemaV1 } from "effect/StandardSchema"
import { knownOf, toSearchParams } from "./search.js"
import type { SearchParamsOptions } from "./types.js"

/**
 * The valid values of a link, plain or compressed, as `data` and as plain `searchParams` with the defaults filled in.
 *
 * @example
 * export const load = ({ url, fetch }) => fetch(`/api/films?${validateSearchParams(url, schema).searchParams}`)
 */
export const validateSearchParams = <S extends StandardSchemaV1>(
  url: URL,
  schema: S,
  { compressedParamName, dateFormats }: Pick<SearchParamsOptions, "compressedParamName" | "dateFormats"> = {},
): { searchParams: URLSearchParams; data: StandardSchemaV1.InferOutput<S> } => {
  const known = knownOf(schema)
  const key = compressedParamName || "_data"
  const packedKey = known.names.includes(key) ? undefined : key
  const values = known.search({ showDefaults: true, dateFormats, packedKey }).decode(url)
  const output = known.finish?.(values) ?? values
  const data = Object.fromEntries(Object.entries(output).filter(([, value]) => value !== undefined))
  return { searchParams: toSearchParams(known, output, dateFormats), data }
}

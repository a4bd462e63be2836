import type { StandardSchemaV1 } from "effect/StandardSchema"
import { isUnparsable, runedSchema } from "../../../codec/internal.js"
import { report } from "./report.js"
import type { SearchParamsOptions } from "./types.js"

/** runed asks only for `searchParams.get`, so a test's stand-in for a URL may have no more than that. */
const queryOfStandIn = ({ searchParams }: URL, keys: ReadonlyArray<string>): URLSearchParams => {
  const textsOf = (key: string): Array<string | null> => searchParams.getAll?.(key) ?? [searchParams.get(key)]
  return new URLSearchParams(
    keys.flatMap((key) => textsOf(key).flatMap((text) => (text === null ? [] : [[key, text]]))),
  )
}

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
  const known = runedSchema(schema)
  const key = compressedParamName || "_data"
  const packedKey = known.names.includes(key) ? undefined : key
  const input =
    url instanceof URL || !("searchParams" in Object(url)) ? url : queryOfStandIn(url, [key, ...known.names])
  const { values, issues } = known.search({ showDefaults: true, dateFormats, packedKey }).read(input)
  // Any visitor can send a bad link, so a server's log gets only what runed puts there.
  issues.filter(isUnparsable).forEach(report)
  const output = known.finish?.(values) ?? values
  const data = Object.fromEntries(Object.entries(output).filter(([, value]) => value !== undefined))
  return { searchParams: known.toSearchParams(output, dateFormats), data }
}

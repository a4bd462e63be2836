import * as Schema from "effect/Schema"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { coarseDate } from "./precision.js"

const unix = (unit: number): Schema.Codec<Date, number> =>
  Schema.Int.pipe(
    Schema.decodeTo(
      unit > 1 ? coarseDate("second") : Schema.Date,
      SchemaTransformation.transform({
        decode: (count) => new Date(count * unit),
        encode: (date) => Math.floor(date.getTime() / unit),
      }),
    ),
  )

/**
 * A `Date` as whole seconds since 1970.
 *
 * @example
 * Search.make({ at: Param.UnixSeconds }).encode({ at: new Date("2024-01-01") }) // "at=1704067200"
 */
export const UnixSeconds: Schema.Codec<Date, number> = /* @__PURE__ */ unix(1000)

/**
 * A `Date` as milliseconds since 1970.
 *
 * @example
 * Search.make({ at: Param.UnixMillis }).encode({ at: new Date("2024-01-01") }) // "at=1704067200000"
 */
export const UnixMillis: Schema.Codec<Date, number> = /* @__PURE__ */ unix(1)

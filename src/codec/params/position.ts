import * as Schema from "effect/Schema"
import * as SchemaTransformation from "effect/SchemaTransformation"

/**
 * A position that counts from 0 in code and from 1 in the link.
 *
 * @example
 * Search.make({ step: Param.Index }).encode({ step: 0 }) // "step=1"
 */
export const Index: Schema.Codec<number> = Schema.Int.check(Schema.isGreaterThan(0)).pipe(
  Schema.decodeTo(
    Schema.Natural,
    SchemaTransformation.transform({ decode: (position) => position - 1, encode: (index) => index + 1 }),
  ),
)

import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import { checked } from "../spelling/checks.js"
import { withSpeller } from "../spelling/parser.js"
import { boolean } from "../spelling/primitives.js"
import type { Spelling } from "../spelling/spelling.js"
import { withDefault } from "./default.js"

const flag: Spelling = {
  bare: true,
  read: (text, limits) => boolean.read(text, limits) ?? true,
  write: (value, limits) => (value === true ? "" : boolean.write(value, limits)),
}

/**
 * A switch that is on when its bare key is in the link.
 *
 * @example
 * Search.make({ debug: Param.Flag }).encode({ debug: true }) // "debug"
 */
export const Flag: withDefault<Schema.Codec<boolean>> = Schema.Boolean.pipe(
  Schema.decodeTo(Schema.Boolean, {
    decode: withSpeller(SchemaGetter.transform(Boolean), (ast, inList) => checked(ast, inList ? boolean : flag)),
    encode: SchemaGetter.passthrough(),
  }),
  withDefault(false),
)

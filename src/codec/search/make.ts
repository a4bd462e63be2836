import * as Schema from "effect/Schema"
import { defaultLimits, type Limits } from "../limits.js"
import { derive } from "../spelling/derive.js"
import { isFault, uniform } from "../spelling/spelling.js"
import { copy } from "../values.js"
import { defaultOf, isRequired } from "./absence.js"
import { crossChecksOf } from "./cross-checks.js"
import { escapeKey, type Field, spell } from "./field.js"
import { plainLayout } from "./layout.js"
import { codecOf, fromDefinition } from "./search.js"
import type { Fields, Options, Search } from "./types.js"

const mistake = (where: string, cause: string): Error => new Error(`Search.make: ${where}: ${cause}.`)

const own = <A>(record: Readonly<Record<string, A>> | undefined, name: string): A | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined

const makeField = (name: string, schema: Schema.Constraint, options: Options<Fields>, limits: Limits): Field => {
  if (!Schema.isSchema(schema)) throw new Error("it is not an Effect Schema. Wrap other schemas in Param.fromStandard")
  const key = own(options.keys, name) ?? name
  const aliases = own(options.aliases, name) ?? []
  if (![key, ...aliases].every((text) => text && text.isWellFormed())) throw new Error("its key is empty or malformed")
  const spelling = uniform(derive(schema.ast))
  const required = isRequired(schema.ast)

  const value = defaultOf(schema.ast)
  if (isFault(value)) throw new Error(`its default ${value.cause}`)
  const spelled = value === undefined ? value : spell({ spelling, limits }, value)
  const defaultText = isFault(spelled) ? undefined : spelled
  // Read from its text, the default is as coarse as any other value of the field, and a fresh copy whatever its class.
  const reread = (): unknown => (defaultText === undefined ? copy(value) : spelling.read(defaultText, limits))
  const first = reread()
  const fallback = typeof first === "object" ? reread : () => first

  // Left out, a required field's default would be an issue.
  const showDefault = required || !!options.showDefaults
  const escapedKey = escapeKey(key)
  return { name, key, escapedKey, aliases, schema, spelling, limits, required, showDefault, fallback, defaultText }
}

/**
 * Defines the state that a link holds, from Schemas by field name or from a `Schema.Struct` with its checks.
 *
 * @example
 * const Films = Search.make({ q: Schema.String, page: Schema.Int.pipe(Param.withDefault(1)) })
 * Films.decode("?q=alien") // { q: "alien", page: 1 }
 */
export const make = <F extends Fields>(fields: Schema.Struct<F> | F, options: NoInfer<Options<F>> = {}): Search<F> => {
  const struct = Schema.isSchema(fields) ? (fields as Schema.Struct<Fields>) : undefined
  const schemas = struct ? struct.fields : (fields as Fields)
  if (struct && (!schemas || struct.ast.encoding)) throw mistake("fields", "the schema is not a plain Schema.Struct")

  const resets = Object.entries(options.resets ?? {}) as Array<[string, Array<string>]>
  const named = {
    keys: Object.keys(options.keys ?? {}),
    aliases: Object.keys(options.aliases ?? {}),
    resets: resets.flat(2),
  }
  for (const [option, names] of Object.entries(named)) {
    for (const name of names) if (!Object.hasOwn(schemas, name)) throw mistake(option, `"${name}" is not a field`)
  }
  const limits = { ...defaultLimits, ...options.limits }
  for (const [name, limit] of Object.entries(limits)) {
    if (!(name in defaultLimits)) {
      throw mistake("limits", `"${name}" is not one of ${Object.keys(defaultLimits).join(", ")}`)
    }
    if (!(limit > 0)) throw mistake("limits", `${name} is not a positive number`)
  }

  const search = fromDefinition<F>({
    fields: Object.entries(schemas).map(([name, schema]) => {
      try {
        return makeField(name, schema, options as Options<Fields>, limits)
      } catch (error) {
        throw mistake(name, (error as Error).message)
      }
    }),
    resets,
    checks: struct ? crossChecksOf(struct.ast) : [],
    arrange: plainLayout,
  })
  const [failure] = (struct && codecOf(search).read("").rejected) ?? []
  if (failure) throw mistake(failure[0].name, `its default ${failure[1].cause}`)
  return search
}

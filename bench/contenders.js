// One definition in each library. The shape is eight kinds of field, cut short or repeated.
import { registerHooks } from "node:module"
import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import * as nuqs from "nuqs/server"
import { z } from "zod"

// runed's entry imports SvelteKit's modules, though validateSearchParams uses none of them.
const app = "export const page = {}, goto = () => {}, browser = false, building = false"
registerHooks({
  resolve: (specifier, context, next) =>
    specifier.startsWith("$app/")
      ? { url: `data:text/javascript,${app}`, shortCircuit: true }
      : next(specifier, { ...context, conditions: [...context.conditions, "svelte"] }),
})
const runed = await import("runed/kit")

const sorts = ["price", "name", "date"]
const words = ["red", "shoes", "sale", "new", "eco", "wool", "blue", "coat", "kids", "linen", "boots"]
const word = (n) => words[n % words.length]

const price = (offset) => ({
  value: (n) => (n % 997) + offset,
  ours: Schema.Finite,
  nuqs: nuqs.parseAsFloat,
  zod: z.coerce.number().optional(),
  read: (text) => Number(text),
})

const kinds = {
  q: {
    value: (n) => `${word(n)} ${word(n >> 2)}${n}`,
    ours: Schema.String.pipe(Param.withDefault("")),
    nuqs: nuqs.parseAsString.withDefault(""),
    zod: z.string().default(""),
    read: (text) => text.replace("+", " "),
    write: (text) => text.replace(" ", "+"),
  },
  page: {
    value: (n) => (n % 89) + 2,
    ours: Schema.Int.check(Schema.isGreaterThan(0)).pipe(Param.withDefault(1)),
    nuqs: nuqs.parseAsInteger.withDefault(1),
    zod: z.coerce.number().int().positive().default(1),
    read: (text) => Number(text),
  },
  sort: {
    value: (n) => sorts[n % 3],
    ours: Schema.Literals(sorts),
    nuqs: nuqs.parseAsStringLiteral(sorts),
    zod: z.enum(sorts).optional(),
    read: (text) => text,
  },
  inStock: {
    value: (n) => n % 2 === 0,
    ours: Schema.Boolean,
    nuqs: nuqs.parseAsBoolean,
    zod: z.stringbool().optional(),
    runed: z.boolean().optional(),
    read: (text) => text === "true",
  },
  from: {
    value: (n) => new Date(Date.UTC(2020, 0, 1 + (n % 3000))),
    ours: Param.UtcDate,
    nuqs: nuqs.parseAsIsoDate,
    zod: z.coerce.date().optional(),
    read: (text) => new Date(text),
    write: (date) => date.toISOString().slice(0, 10),
  },
  tags: {
    value: (n) => [word(n), word(n + 3), word(n >> 3)],
    ours: Schema.Array(Schema.String).pipe(Param.withDefault([])),
    nuqs: nuqs.parseAsNativeArrayOf(nuqs.parseAsString),
    zod: z.array(z.string()).default([]),
    read: (text) => text,
    list: true,
  },
  min: price(0.5),
  max: price(1000),
}

/** Each library's reader and writer for a definition of `count` fields, and that many different states. */
export const contenders = (count, states) => {
  const fields = Array.from({ length: count }, (_, index) => {
    const [name, kind] = Object.entries(kinds)[index % 8]
    return [index < 8 ? name : `${name}${index >> 3}`, kind]
  })
  const each = (pick) => Object.fromEntries(fields.map(([name, kind], index) => [name, pick(kind, index)]))
  const search = Search.make(each((kind) => kind.ours))
  const zod = z.object(each((kind) => kind.zod))
  // runed learns the keys and their types from the defaults, so each field needs one.
  const runedSchema = z.object(each((kind) => (kind.runed ?? kind.zod).default(kind.value(0))))

  const readWithZod = (input) => {
    const params = typeof input === "string" ? new URLSearchParams(input) : input.searchParams
    const texts = {}
    for (const [name, { list }] of fields) texts[name] = list ? params.getAll(name) : params.get(name)
    return zod.parse(texts)
  }
  // The limit: one pass that trusts the link and checks nothing.
  const byKey = new Map(fields.map(([name, kind]) => [name, { name, ...kind }]))
  const readByHand = (input) => {
    const query = typeof input === "string" ? input : input.search
    const values = {}
    for (let start = 1, end; start < query.length; start = end + 1) {
      const equals = query.indexOf("=", start)
      end = query.indexOf("&", equals)
      if (end < 0) end = query.length
      const { name, list, read } = byKey.get(query.slice(start, equals))
      const value = read(query.slice(equals + 1, end))
      if (list) (values[name] ??= []).push(value)
      else values[name] = value
    }
    return values
  }
  const writeByHand = (values) => {
    let query = ""
    for (const [name, { list, write = String }] of fields) {
      if (list) for (const item of values[name]) query += `&${name}=${item}`
      else query += `&${name}=${write(values[name])}`
    }
    return query.slice(1)
  }
  const writeForRuned = (values) =>
    new URLSearchParams(
      fields.map(([name, { list, write = String }]) => [
        name,
        (list ? JSON.stringify : write)(values[name]).replace("+", " "),
      ]),
    ).toString()

  return {
    states: Array.from({ length: states }, (_, n) => each((kind, index) => kind.value(n * 7 + index))),
    decode: {
      ours: search.decode,
      nuqs: nuqs.createLoader(each((kind) => kind.nuqs)),
      Zod: readWithZod,
      "by hand": readByHand,
    },
    // runed takes only a URL, and reads a list only as JSON.
    runed: {
      decode: (url) => runed.validateSearchParams(url, runedSchema).data,
      link: writeForRuned,
    },
    encode: { ours: search.encode, nuqs: nuqs.createSerializer(each((kind) => kind.nuqs)), "by hand": writeByHand },
  }
}

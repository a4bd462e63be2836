/** Structs and records from `k[name]=…`. */
import type * as SchemaAST from "effect/SchemaAST"
import { defaultLimits, type Limits } from "../../limits.js"
import { patch } from "../parser.js"
import { Fault, isFault, type Nested, type Pair, type Part, shorten } from "../spelling.js"
import { type Child, childOf, type Derive, omitted, once, shallowParser } from "./child.js"
import { bracket, groupByName } from "./read.js"

/** Effect's parser drops a key that a record does not take, so ask it about each one. */
const keyTest = (ast: SchemaAST.Objects, signature: SchemaAST.IndexSignature): ((name: string) => boolean) => {
  const { parameter } = signature
  if (parameter._tag === "String" && !parameter.checks && !parameter.encoding) return () => true
  const record = patch(ast, { propertySignatures: [], indexSignatures: [signature], checks: undefined })
  const parse = shallowParser(record as SchemaAST.Objects)
  return (name) => {
    const kept = parse({ [name]: 0 }, defaultLimits)
    return !isFault(kept) && Object.keys(kept as object).length > 0
  }
}

const isDeep = (pairs: ReadonlyArray<Pair>): boolean => pairs.some(({ path }) => path.length > 0)

export const nestedObject = (ast: SchemaAST.Objects, derive: Derive): Nested => {
  const children = once(() => ({
    named: new Map(ast.propertySignatures.map(({ name, type }) => [String(name), childOf(type, derive)])),
    indexed: ast.indexSignatures.map((entry) => ({ takes: keyTest(ast, entry), child: childOf(entry.type, derive) })),
    validate: shallowParser(ast),
  }))

  const childAt = (name: string): Child | undefined => {
    const { named, indexed } = children()
    // [] adds to a list. It is not the key "".
    return name === "" ? undefined : (named.get(name) ?? indexed.find(({ takes }) => takes(name))?.child)
  }

  const stray = (name: string): Fault => {
    const names = shorten([...children().named.keys()].map(bracket).join(", "), 300)
    const expected = ast.indexSignatures.length > 0 ? "a key that it takes" : `one of ${names}`
    return new Fault(`has ${bracket(name)}, which is not ${expected}`)
  }

  const read = (pairs: ReadonlyArray<Pair>, limits: Limits): unknown => {
    const { named, validate } = children()
    const groups = groupByName(pairs)
    const shallow: Array<[string, Child, Array<Pair>]> = []
    const deep: typeof shallow = []
    const values = new Map<string, unknown>()
    for (const name of new Set([...named.keys(), ...groups.keys()])) {
      const child = groups.has(name) ? childAt(name) : named.get(name)
      if (!child) return stray(name)
      const inner = groups.get(name) ?? []
      const queue = isDeep(inner) ? deep : shallow
      queue.push([name, child, inner])
      // Holds its place in the declared order.
      values.set(name, omitted)
    }
    // A wrong tag ends the attempt before the descent, or a recursive union would take exponential time.
    for (const [name, child, inner] of [...shallow, ...deep]) {
      const isEntry = !named.has(name)
      const value = isEntry ? child.readItem(name, inner, limits) : child.read(name, inner, limits)
      if (isFault(value)) return value
      values.set(name, value)
    }
    return validate(Object.fromEntries([...values].filter(([, value]) => value !== omitted)), limits)
  }

  return {
    read,
    parts: once((): Array<Part> => [
      ...Array.from(children().named, ([name, { spelling }]): Part => ({ kind: "name", name, spelling })),
      ...children().indexed.map(({ child }): Part => ({ kind: "entry", spelling: child.spelling })),
    ]),
  }
}

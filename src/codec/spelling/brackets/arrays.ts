/** Lists and tuples from `k[0]=…`, `k[]=…` and repeated keys. */
import type * as SchemaAST from "effect/SchemaAST"
import type { Limits } from "../../limits.js"
import { isListType, splitThousands } from "../list.js"
import { Fault, isFault, type Nested, type Pair, type Part, tooLarge } from "../spelling.js"
import { type Child, childOf, type Derive, omitted, once, shallowParser } from "./child.js"
import { bracket, groupByName, isIndex } from "./read.js"

/** What was in the item's bracket, and the pairs under it. */
type Item = readonly [name: string, pairs: ReadonlyArray<Pair>]

/** Without indexes, as in `k[][id]=a&k[][id]=b`, the next item starts where a key comes again. */
const splitItems = (pairs: ReadonlyArray<Pair>): Array<Array<Pair>> => {
  const items: Array<Array<Pair>> = []
  const keys = new Set<string>()
  const names = new Set<string | undefined>()
  let previous: string | undefined
  for (const pair of pairs) {
    const [name] = pair.path
    const key = pair.path.join("][")
    const comesAgain = keys.has(key) || (names.has(name) && name !== previous)
    if (name === undefined || previous === undefined || comesAgain) {
      items.push([])
      keys.clear()
      names.clear()
    }
    items.at(-1)!.push(pair)
    if (!pair.path.includes("")) keys.add(key)
    names.add(name)
    previous = name
  }
  return items
}

const numbered = (items: ReadonlyArray<ReadonlyArray<Pair>>): Array<Item> =>
  items.map((pairs, index) => [`${index}`, pairs])

const itemsOf = (pairs: ReadonlyArray<Pair>, isList: boolean): Array<Item> | Fault => {
  // qs can also repeat the key itself: k=1&k=5, and k[id]=a&k[id]=b.
  if (pairs.every(({ path: [name] }) => name === undefined || !/^\d*$/.test(name))) return numbered(splitItems(pairs))
  const groups = groupByName(pairs)
  if ([...groups.keys()].every(isIndex)) return [...groups].sort(([a], [b]) => Number(a) - Number(b))
  const appended = groups.get("")
  if (!appended || groups.size > 1) return new Fault("mixes indexes with other brackets")
  if (appended.filter(({ path }) => path[0] === "").length > 1) {
    return new Fault("has [][], which does not tell where a list ends. Number the items")
  }
  // Rails sends a blank first, so that a list with nothing chosen is sent too.
  const startsBlank = isList && appended[0]!.path.length === 0 && appended[0]!.text === ""
  return numbered(splitItems(startsBlank ? appended.slice(1) : appended))
}

interface Children {
  readonly head: ReadonlyArray<Child>
  readonly rest: Child | undefined
  readonly tail: ReadonlyArray<Child>
}

/** An index only orders the items, so `k[999999]=a` is a list of one. */
const readList = (item: Child, items: ReadonlyArray<Item>, limits: Limits): Array<unknown> | Fault => {
  const values: Array<unknown> = []
  for (const [name, pairs] of items) {
    const value = item.readItem(name, pairs, limits)
    if (isFault(value)) return value
    if (value !== omitted) values.push(value)
  }
  return values
}

const readTuple = (
  { head, rest, tail }: Children,
  items: ReadonlyArray<Item>,
  limits: Limits,
): Array<unknown> | Fault => {
  const others = new Map(items)
  const values = head.map((child, index) => child.read(`${index}`, others.get(`${index}`) ?? [], limits))
  head.forEach((_, index) => others.delete(`${index}`))
  const length = head.length + others.size
  for (const [name, pairs] of others) {
    const child = tail[values.length - length + tail.length] ?? rest
    if (!child) return new Fault(`has ${bracket(name)}, which is past its ${head.length} items`)
    values.push(child.read(name, pairs, limits))
  }
  while (values.at(-1) === omitted) values.pop()
  return values.find(isFault) ?? values.map((value) => (value === omitted ? undefined : value))
}

export const nestedArray = (ast: SchemaAST.Arrays, derive: Derive): Nested => {
  const isList = isListType(ast)
  const validate = once(() => shallowParser(ast))
  const children = once((): Children => {
    const [rest, ...tail] = ast.rest.map((type) => childOf(type, derive))
    return { head: isList ? [] : ast.elements.map((type) => childOf(type, derive)), rest, tail }
  })

  /** One text with commas, where those can only be separators. */
  const separated = (pairs: ReadonlyArray<Pair>, limits: Limits): ReadonlyArray<Pair> | Fault => {
    const { head, rest } = children()
    const [only] = pairs
    if (!only || pairs.length > 1 || only.path.length > 0) return pairs
    const texts = only.text.split(",")
    const separates = rest ? rest.spelling.commas : head.length > 1
    if (!separates) return pairs
    const at = (index: number): Child | undefined => head[index] ?? rest
    return splitThousands(texts, (index) => at(index)?.spelling, limits) ?? texts.map((text) => ({ path: [], text }))
  }

  return {
    takesRepeats: !isList,
    read(given, limits) {
      const pairs = separated(given, limits)
      const items = isFault(pairs) ? pairs : itemsOf(pairs, isList)
      if (isFault(items)) return items
      if (items.length > limits.maxItems) return tooLarge(limits.maxItems, "items")
      const values = isList ? readList(children().rest!, items, limits) : readTuple(children(), items, limits)
      return isFault(values) ? values : validate()(values, limits)
    },
    parts: once((): Array<Part> => {
      const { head, rest, tail } = children()
      return [
        ...head.flatMap(({ spelling }, index) =>
          [`${index}`, ""].map((name): Part => ({ kind: "name", name, spelling })),
        ),
        ...(rest ? [rest, ...tail] : []).map(({ spelling }): Part => ({ kind: "item", spelling })),
      ]
    }),
  }
}

/** The values of a schema, from its type side alone: values that had been through its codec would hide its losses. */
import * as Equal from "effect/Equal"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { type Bounds, traitsOf } from "../../codec/internal.js"
import { declared, jsonValues } from "./declared.js"
import { type Arbitrary, fastCheck, lazy, suchThat } from "./fast-check.js"
import { bigints, numbers, patterned, sampled, strings } from "./leaves.js"
import { lengths } from "./lengths.js"

type AST = SchemaAST.AST

interface Place {
  readonly field: string
  /** How many times recursion has been entered. */
  readonly depth: number
}

export const needsOverride = (field: string, cause: string): string =>
  `Cannot generate values for "${field}": ${cause}. Give that field a fast-check arbitrary of its own.`

const isDeep = ({ depth }: Place): boolean => depth > 2
const spareItems = (place: Place): number => {
  if (isDeep(place)) return 0
  return place.depth > 0 ? 2 : 5
}

/** Whether every value of the node goes on into a recursive part. */
const recurses = (ast: AST): boolean => {
  if (ast._tag === "Union") return ast.types.every(recurses)
  if (ast._tag === "Arrays") return ast.elements.some(recurses)
  if (ast._tag === "Objects") return ast.propertySignatures.some(({ type }) => recurses(type))
  return ast._tag === "Declaration" ? ast.typeParameters.some(recurses) : ast._tag === "Suspend"
}

const arrays = ({ elements, rest: [item, ...tail] }: SchemaAST.Arrays, bounds: Bounds, place: Place): Arbitrary => {
  const fc = fastCheck()
  const tuple = (types: ReadonlyArray<AST>): Arbitrary<Array<unknown>> =>
    fc.tuple(...types.map((type) => valuesOf(type, place)))
  const fixed = elements.length + tail.length
  const { minLength = 0, maxLength = Infinity, uniqueBy } = bounds
  const size = lengths({ minLength: Math.max(0, minLength - fixed), maxLength: maxLength - fixed }, spareItems(place))
  const middleItems = (): Arbitrary<Array<unknown>> => {
    if (!item || size.maxLength === 0) return fc.constant([])
    const items = valuesOf(item, place)
    if (!uniqueBy) return fc.array(items, size)
    return fc.uniqueArray(items, { ...size, selector: uniqueBy, comparator: Equal.equals })
  }
  const optional = elements.filter(SchemaAST.isOptional).length
  return fc
    .tuple(tuple(elements), middleItems(), tuple(tail), fc.nat(optional))
    .map(([head, items, end, kept]) =>
      kept < optional ? head.slice(0, head.length - optional + kept) : [...head, ...items, ...end],
    )
}

const objects = (ast: SchemaAST.Objects, bounds: Bounds, place: Place): Arbitrary => {
  const fc = fastCheck()
  const named = ast.propertySignatures.map(({ name, type }): Arbitrary<Array<[PropertyKey, unknown]>> => {
    const entry = fc.tuple(fc.constant(name), valuesOf(type, place))
    const minLength = SchemaAST.isOptional(type) ? 0 : 1
    return fc.array(entry, { minLength, maxLength: isDeep(place) ? minLength : 1 })
  })
  const indexed = ast.indexSignatures.map(({ parameter, type }) => {
    const entry = fc.tuple(valuesOf(parameter, place) as Arbitrary<PropertyKey>, valuesOf(type, place))
    return fc.array(entry, lengths(bounds, spareItems(place)))
  })
  return fc.tuple(...indexed, ...named).map((entries) => Object.fromEntries(entries.flat()))
}

/** Values that may yet fail the node's checks. None if nothing tells what its values are. */
const candidates = (ast: AST, bounds: Bounds, place: Place): Arbitrary | undefined => {
  const fc = fastCheck()
  switch (ast._tag) {
    case "String":
      return bounds.patterns ? patterned(SchemaAST.toType(ast), bounds) : strings(bounds)
    case "TemplateLiteral":
      return patterned(SchemaAST.toType(ast), bounds)
    case "Number":
      return numbers(bounds)
    case "BigInt":
      return bigints(bounds)
    case "Boolean":
      return fc.boolean()
    case "Literal":
      return fc.constant(ast.literal)
    case "Enum":
      return fc.constantFrom(...ast.enums.map(([, value]) => value))
    case "Null":
      return fc.constant(null)
    case "Undefined":
    case "Void":
    case "Never":
      return fc.constant(undefined)
    case "Any":
    case "Unknown":
    case "ObjectKeyword":
      return jsonValues()
    case "Arrays":
      return arrays(ast, bounds, place)
    case "Objects":
      return objects(ast, bounds, place)
    case "Union": {
      const possible = ast.types.filter((type) => type._tag !== "Never")
      const types = isDeep(place) && !recurses(ast) ? possible.filter((type) => !recurses(type)) : possible
      if (types.length === 0) return undefined
      return fc.oneof({ withCrossShrink: true }, ...types.map((type) => valuesOf(type, place, bounds)))
    }
    case "Suspend":
      return lazy(() => valuesOf(ast.thunk(), { ...place, depth: place.depth + 1 }, bounds))
    case "Declaration":
      return declared(ast, bounds, (parts, inherited) => valuesOf(parts, place, inherited))
    default:
      return sampled(SchemaAST.toType(ast))
  }
}

const asLinksHold = (
  values: Arbitrary,
  keep: (value: unknown) => unknown,
  is: (value: unknown) => boolean,
): Arbitrary =>
  values.map((value) => {
    const kept = keep(value)
    return is(kept) ? kept : value
  })

export const valuesOf = (ast: AST, place: Place, inherited?: Bounds): Arbitrary => {
  const { bounds, isOpaque, kept } = traitsOf(ast, inherited)
  // Values made without a schema's rules would be false alarms.
  const made = isOpaque ? undefined : candidates(ast, bounds, place)
  if (!made) {
    const cause = "its schema is opaque, as those from Param.fromStandard and Schema.declare are"
    throw new Error(needsOverride(place.field, cause))
  }
  const type = SchemaAST.toType(ast)
  const is = Schema.is(Schema.make<Schema.Top>(type))
  const values = kept ? asLinksHold(made, kept, is) : made
  if (!type.checks && !["Declaration", "TemplateLiteral", "ObjectKeyword", "Union"].includes(ast._tag)) return values
  return suchThat(values, is, () => needsOverride(place.field, "too few values pass its checks"))
}

/** ArkType, through its inner nodes: its JSON Schema has no dates or sets, and its `json` cannot be followed in a cycle. */
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import * as Shapes from "../shapes.js"
import { checkKind, type Kinds, leaves, unknownShape } from "./known.js"

/** One node of a type. Each kind has only some of these. */
export interface Ark {
  readonly kind: string
  readonly unit: unknown
  readonly domain: string
  readonly proto: { readonly name: string }
  readonly branches: ReadonlyArray<Ark>
  readonly resolution: Ark
  readonly inner: {
    readonly in?: Ark
    readonly morphs?: ReadonlyArray<Ark>
    readonly domain?: Ark
    readonly proto?: Ark
    readonly divisor?: unknown
    readonly predicate?: unknown
    readonly structure?: Structure
  }
}

interface Structure {
  readonly props: ReadonlyArray<{
    readonly kind: "required" | "optional"
    readonly key: string
    readonly value: Ark
    readonly inner: { readonly default?: unknown }
  }>
  readonly inner: {
    readonly index?: ReadonlyArray<{ readonly value: Ark }>
    readonly sequence?: Sequence
  }
}

interface Sequence {
  readonly inner: {
    readonly prefix?: ReadonlyArray<Ark>
    readonly defaultables?: ReadonlyArray<readonly [Ark, unknown]>
    readonly optionals?: ReadonlyArray<Ark>
    readonly variadic?: Ark
    readonly postfix?: ReadonlyArray<Ark>
  }
}

export const rootOf = (type: object): Ark => (type as { readonly internal?: Ark }).internal ?? (type as Ark)

export const isArk = (schema: StandardSchemaV1): boolean =>
  schema["~standard"].vendor === "arktype" && !!rootOf(schema).inner

/** What a morph starts from. ArkType 2 keeps that apart, and 3 has it as the first step, unless it is `unknown`. */
export const inputOf = ({ inner }: Ark): Ark | undefined =>
  inner.in ?? (inner.morphs?.[0]?.kind ? inner.morphs[0] : undefined)

const kinds: Kinds = {
  unit: ["unit"],
  alias: ["resolution"],
  union: ["branches"],
  morph: ["inner.morphs"],
  domain: ["domain"],
  proto: ["proto.name"],
  intersection: ["inner"],
}

const propertyKinds: Kinds = { required: ["key", "value"], optional: ["key", "value"] }

const domains = leaves("string", "number", "bigint", "object", "symbol")

/** A node has only the parts that it needs, so a renamed one shows as a part too many, not as a missing one. */
const parts = {
  morph: ["in", "morphs", "declaredIn", "declaredOut", "inverse"],
  intersection: [
    ...["domain", "proto", "structure", "divisor", "predicate", "pattern", "min", "max", "before", "after"],
    ...["minLength", "maxLength", "exactLength", "notEqual", "notEqualLength"],
  ],
  structure: ["required", "optional", "index", "sequence", "order", "undeclared"],
  sequence: ["prefix", "defaultables", "optionals", "variadic", "minVariadicLength", "postfix"],
}

const checkParts = (kind: keyof typeof parts, { inner }: { readonly inner?: object }): void => {
  if (!inner) return unknownShape("ArkType", `has a ${kind} without "inner"`)
  const other = Object.keys(inner).find((name) => !parts[kind].includes(name))
  if (other !== undefined) unknownShape("ArkType", `has the unknown part "${other}"`)
}

type Of = Shapes.Walk<Ark>["of"]

const sequenceShape = (sequence: Sequence, of: Of): Shapes.Shape => {
  checkParts("sequence", sequence)
  const { prefix = [], defaultables = [], optionals = [], variadic, postfix = [] } = sequence.inner
  const omissible = [...defaultables.map(([node]) => node), ...optionals]
  const head = [...prefix.map(of), ...omissible.map((node) => Shapes.optional(of(node)))]
  if (!variadic) return Shapes.tuple(head)
  if (head.length === 0 && postfix.length === 0) return Shapes.array(of(variadic))
  return Shapes.tuple(head, [variadic, ...postfix].map(of))
}

const structureShape = (structure: Structure, of: Of): Shapes.Shape => {
  checkParts("structure", structure)
  const { sequence, index } = structure.inner
  if (sequence) return sequenceShape(sequence, of)
  if (!structure.props) return unknownShape("ArkType", 'has a structure without "props"')
  const entries = structure.props.map((property) => {
    checkKind("ArkType", propertyKinds, property.kind, property)
    const shape = of(property.value)
    return [property.key, property.kind === "required" ? shape : Shapes.optional(shape)] as const
  })
  return Shapes.object(entries, index && Shapes.union(index.map(({ value }) => of(value))))
}

const intersectionShape = (node: Ark, of: Of): Shapes.Shape => {
  const { structure, divisor, domain, proto } = node.inner
  if (structure) return structureShape(structure, of)
  if (divisor) return Schema.Int
  const basis = domain ?? proto
  return basis ? of(basis) : Shapes.anything()
}

const instanceShape = (name: string): Shapes.Shape => {
  if (name === "Set") return Schema.ReadonlySet(Schema.Unknown)
  if (name === "Map") return Schema.ReadonlyMap(Schema.Unknown, Schema.Unknown)
  if (name === "Array") return Shapes.array(Schema.Unknown)
  if (name === "Date") return Schema.Date
  return Shapes.unspellable(name)
}

export const checkArk = (node: Ark): void => {
  checkKind("ArkType", kinds, node.kind, node)
  if (node.kind === "morph" || node.kind === "intersection") checkParts(node.kind, node)
}

export const arkShape = (node: Ark, { of, transformed }: Shapes.Walk<Ark>): Shapes.Shape => {
  checkArk(node)
  switch (node.kind) {
    case "unit":
      return Shapes.literals([node.unit])
    case "alias":
      return of(node.resolution)
    case "union": {
      // A boolean is the union of true and false.
      const rest = node.branches.filter(({ unit }) => typeof unit !== "boolean")
      const both = node.branches.length - rest.length === 2
      return Shapes.union(both ? [Schema.Boolean, ...rest.map(of)] : node.branches.map(of))
    }
    case "morph": {
      const input = inputOf(node)
      const saysWhatItTakes = input && Object.keys(input.inner).length > 0
      return transformed(saysWhatItTakes ? of(input) : Shapes.text())
    }
    case "domain":
      checkKind("ArkType", domains, node.domain, node)
      if (node.domain === "object") return Shapes.anything()
      return Shapes.named(node.domain) ?? Shapes.unspellable(node.domain)
    case "proto":
      return instanceShape(node.proto.name)
    default:
      return intersectionShape(node, of)
  }
}

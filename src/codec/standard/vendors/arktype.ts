import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import * as Shapes from "../shapes.js"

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
  readonly index?: ReadonlyArray<{ readonly value: Ark }>
  readonly sequence?: {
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

const structureShape = ({ sequence, props, index }: Structure, of: (node: Ark) => Shapes.Shape): Shapes.Shape => {
  const optional = (node: Ark): Shapes.Shape => Shapes.optional(of(node))
  if (!sequence) {
    const entries = props.map(({ kind, key, value }) => [key, (kind === "required" ? of : optional)(value)] as const)
    return Shapes.object(entries, index && Shapes.union(index.map(({ value }) => of(value))))
  }
  const { prefix = [], defaultables = [], optionals = [], variadic, postfix = [] } = sequence
  const head = [...prefix.map(of), ...[...defaultables.map(([node]) => node), ...optionals].map(optional)]
  const rest = variadic ? [variadic, ...postfix].map(of) : []
  return !head[0] && rest.length === 1 ? Shapes.array(rest[0]!) : Shapes.tuple(head, rest)
}

export const arkShape = (node: Ark, { of, transformed }: Shapes.Walk<Ark>): Shapes.Shape => {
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
      return transformed(input && Object.keys(input.inner)[0] ? of(input) : Shapes.text())
    }
    case "domain":
      return node.domain === "object" ? Shapes.anything() : (Shapes.named(node.domain) ?? Shapes.unspellable("symbol"))
    case "proto": {
      const { name } = node.proto
      if (name === "Set") return Schema.ReadonlySet(Schema.Unknown)
      if (name === "Map") return Schema.ReadonlyMap(Schema.Unknown, Schema.Unknown)
      return name === "Array" ? Shapes.array(Schema.Unknown) : name === "Date" ? Schema.Date : Shapes.unspellable(name)
    }
  }
  const { structure, divisor, domain, proto } = node.inner
  if (structure) return structureShape(structure, of)
  const basis = domain ?? proto
  return divisor ? Schema.Int : basis ? of(basis) : Shapes.anything()
}

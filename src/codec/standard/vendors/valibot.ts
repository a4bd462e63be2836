/** Valibot, whose schemas are plain objects. All that is read here is in their published types. */
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import * as Shapes from "../shapes.js"
import { checkKind, type Kinds, leaves } from "./known.js"

/** A schema or an action in a pipe. Each type has only some of these. */
export interface Valibot extends Readonly<Record<"wrapped" | "item" | "key" | "value", Valibot>> {
  readonly kind: string
  readonly type: string
  readonly pipe?: ReadonlyArray<Valibot>
  readonly literal: unknown
  readonly options: ReadonlyArray<Valibot>
  readonly items: ReadonlyArray<Valibot>
  readonly rest?: Valibot
  readonly entries?: Readonly<Record<string, Valibot>>
  getter(input: unknown): Valibot
}

export const isValibot = (schema: StandardSchemaV1): schema is StandardSchemaV1 & Valibot =>
  schema["~standard"].vendor === "valibot" && "kind" in schema

/** A pipe can start with a pipe. */
export const actionsOf = ({ pipe }: Valibot): Array<Valibot> => (pipe ? [...actionsOf(pipe[0]!), ...pipe.slice(1)] : [])

export const changesOutput = ({ kind, type }: Valibot): boolean =>
  kind === "schema" || (kind === "transformation" && !/^(?:brand|flavor|readonly)$/.test(type))

const kinds: Kinds = {
  ...leaves("string", "number", "nan", "bigint", "boolean", "date", "null", "undefined", "void", "any", "unknown"),
  ...leaves("never", "custom", "instance", "symbol", "function", "promise", "file", "blob"),
  literal: ["literal"],
  picklist: ["options"],
  enum: ["options"],
  optional: ["wrapped"],
  exact_optional: ["wrapped"],
  undefinedable: ["wrapped"],
  nullable: ["wrapped"],
  nullish: ["wrapped"],
  non_optional: ["wrapped"],
  non_nullable: ["wrapped"],
  non_nullish: ["wrapped"],
  lazy: ["getter"],
  union: ["options"],
  variant: ["options"],
  intersect: ["options"],
  array: ["item"],
  tuple: ["items"],
  strict_tuple: ["items"],
  loose_tuple: ["items"],
  tuple_with_rest: ["items", "rest"],
  set: ["value"],
  map: ["key", "value"],
  record: ["value"],
  object: ["entries"],
  strict_object: ["entries"],
  loose_object: ["entries"],
  object_with_rest: ["entries", "rest"],
}

const actionKinds: Kinds = { schema: ["type"], validation: ["type"], transformation: ["type"], metadata: ["type"] }

const baseShape = (node: Valibot, { of }: Shapes.Walk<Valibot>): Shapes.Shape => {
  switch (node.type) {
    case "number":
      return actionsOf(node).some(({ type }) => type.endsWith("integer")) ? Schema.Int : Schema.Number
    case "literal":
      return Shapes.literals([node.literal])
    case "picklist":
    case "enum":
      return Shapes.literals(node.options)
    case "optional":
    case "exact_optional":
    case "undefinedable":
      return Shapes.optional(of(node.wrapped))
    case "nullable":
      return Shapes.nullable(of(node.wrapped))
    case "nullish":
      return Shapes.optional(Shapes.nullable(of(node.wrapped)))
    case "non_optional":
    case "non_nullable":
    case "non_nullish":
      return of(node.wrapped)
    case "lazy":
      return of(node.getter(undefined))
    case "union":
    case "variant":
      return Shapes.union(node.options.map(of))
    case "intersect":
      return Shapes.intersection(node.options.map(of))
    case "array":
      return Shapes.array(of(node.item))
    case "tuple":
    case "strict_tuple":
    case "tuple_with_rest":
      return Shapes.tuple(node.items.map(of), node.rest && [of(node.rest)])
    case "loose_tuple":
      return Shapes.tuple(node.items.map(of), [Schema.Unknown])
    case "set":
      return Schema.ReadonlySet(of(node.value))
    case "map":
      return Schema.ReadonlyMap(of(node.key), of(node.value))
    case "record":
      return Shapes.object([], of(node.value))
    case "any":
    case "unknown":
      return actionsOf(node).some(changesOutput) ? Shapes.text() : Shapes.anything()
    case "symbol":
    case "function":
    case "promise":
    case "file":
    case "blob":
      return Shapes.unspellable(node.type)
  }
  if (!node.entries) return Shapes.named(node.type) ?? Shapes.anything()
  const entries = Object.entries(node.entries).map(([name, member]) => [name, of(member)] as const)
  return Shapes.object(entries, node.rest && of(node.rest))
}

export const checkValibot = (node: Valibot): void => {
  checkKind("Valibot", kinds, node.type, node)
  for (const action of actionsOf(node)) checkKind("Valibot", actionKinds, action.kind, action)
}

export const valibotShape = (node: Valibot, walk: Shapes.Walk<Valibot>): Shapes.Shape => {
  checkValibot(node)
  const base = baseShape(node, walk)
  const shape = "fallback" in node ? Shapes.optional(base) : base
  return actionsOf(node).some(changesOutput) ? walk.transformed(shape) : shape
}

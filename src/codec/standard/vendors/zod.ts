/** Zod 4, classic and mini, through `_zod.def`, which Zod documents for the authors of libraries. */
import * as Schema from "effect/Schema"
import * as Shapes from "../shapes.js"
import { checkKind, type Kinds, leaves, unknownShape } from "./known.js"

export interface Zod {
  readonly _zod: {
    readonly def: Definition
    run(
      payload: Payload,
      context: { readonly async: false; readonly direction?: "backward" },
    ): Payload | Promise<Payload>
  }
}

interface Payload {
  readonly value: unknown
  readonly issues: ReadonlyArray<unknown>
}

/** Each type has only some of these. */
interface Definition extends Readonly<
  Record<"innerType" | "element" | "in" | "out" | "left" | "right" | "keyType" | "valueType", Zod>
> {
  readonly type: string
  readonly format?: string
  readonly checks?: ReadonlyArray<Zod>
  readonly values: ReadonlyArray<unknown>
  readonly entries: Readonly<Record<string, unknown>>
  readonly options: ReadonlyArray<Zod>
  readonly items: ReadonlyArray<Zod>
  readonly rest?: Zod | null
  readonly catchall?: Zod
  readonly shape: Readonly<Record<string, Zod>>
  getter(): Zod
}

export const isZod = (schema: object): schema is Zod => "_zod" in schema

const kinds: Kinds = {
  ...leaves("string", "template_literal", "number", "int", "nan", "bigint", "boolean", "date", "null", "undefined"),
  ...leaves("void", "any", "unknown", "never", "custom", "transform", "symbol", "function", "promise", "file"),
  literal: ["values"],
  enum: ["entries"],
  optional: ["innerType"],
  default: ["innerType"],
  prefault: ["innerType"],
  catch: ["innerType"],
  nullable: ["innerType"],
  nonoptional: ["innerType"],
  readonly: ["innerType"],
  success: ["innerType"],
  lazy: ["getter"],
  pipe: ["in._zod.def"],
  union: ["options"],
  intersection: ["left", "right"],
  array: ["element"],
  tuple: ["items"],
  set: ["valueType"],
  map: ["keyType", "valueType"],
  record: ["valueType"],
  object: ["shape"],
}

/**
 * Runs a schema at once, forward or through its codecs backward, and throws what a function of the user's throws.
 * This is Zod's private way in: a Mini schema has no `encode`, and the public ones leave a rejected promise unhandled.
 */
export const runZod = (schema: Zod, value: unknown, direction?: "backward"): Payload | undefined => {
  const result = schema._zod.run({ value, issues: [] }, { async: false, ...(direction && { direction }) })
  if (!(result instanceof Promise)) return result
  result.catch(() => {})
  return undefined
}

/** A numeric TypeScript enum also maps each value back to its name, and Zod leaves those entries out. */
const enumValues = (entries: Definition["entries"]): Array<unknown> => {
  const values = new Set(Object.values(entries))
  return Object.keys(entries)
    .filter((key) => !values.has(Number(key)))
    .map((key) => entries[key])
}

/** The schema's definition, if that is of a known kind. */
export const zodDefinition = (node: Zod): Definition => {
  const def = node._zod?.def
  checkKind("Zod", kinds, def?.type, def)
  if (typeof node._zod.run !== "function") unknownShape("Zod", 'has no "_zod.run"')
  return def
}

export const zodShape = (node: Zod, { of, transformed }: Shapes.Walk<Zod>): Shapes.Shape => {
  const def = zodDefinition(node)
  switch (def.type) {
    case "number":
      return [node, ...(def.checks ?? [])].some(({ _zod }) => _zod.def.format?.includes("int"))
        ? Schema.Int
        : Schema.Number
    case "template_literal":
      return Schema.String
    case "literal":
      return Shapes.literals(new Set(def.values))
    case "enum":
      return Shapes.literals(new Set(enumValues(def.entries)))
    case "optional":
    case "default":
    case "prefault":
    case "catch":
      return Shapes.optional(of(def.innerType))
    case "nullable":
      return Shapes.nullable(of(def.innerType))
    case "nonoptional":
    case "readonly":
      return of(def.innerType)
    case "success":
      return transformed(of(def.innerType))
    case "lazy":
      return of(def.getter())
    case "pipe":
      // z.unknown().pipe(z.coerce.number()) and the like say nothing about their input either.
      return transformed(/^(?:any|unknown)$/.test(def.in._zod.def.type) ? Shapes.text() : of(def.in))
    case "transform":
      return transformed(Shapes.text())
    case "union":
      return Shapes.union(def.options.map(of))
    case "intersection":
      return Shapes.intersection([of(def.left), of(def.right)])
    case "array":
      return Shapes.array(of(def.element))
    case "tuple":
      return Shapes.tuple(def.items.map(of), def.rest ? [of(def.rest)] : [])
    case "set":
      return Schema.ReadonlySet(of(def.valueType))
    case "map":
      return Schema.ReadonlyMap(of(def.keyType), of(def.valueType))
    case "record":
      return Shapes.object([], of(def.valueType))
    case "object":
      return Shapes.object(
        Object.entries(def.shape).map(([name, member]) => [name, of(member)]),
        def.catchall && of(def.catchall),
      )
    case "symbol":
    case "function":
    case "promise":
    case "file":
      return Shapes.unspellable(def.type)
    default:
      return Shapes.named(def.type) ?? Shapes.anything()
  }
}

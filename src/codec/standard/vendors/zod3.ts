/** Zod 3, which has had Standard Schema since 3.24. Only `_def` names a kind, and many kinds have no accessors. */
import * as Schema from "effect/Schema"
import * as Shapes from "../shapes.js"
import { checkKind, type Kinds, leaves } from "./known.js"

export interface Zod3 {
  readonly _def: Definition
}

/** Each type has only some of these. */
interface Definition extends Readonly<
  Record<"innerType" | "type" | "schema" | "in" | "left" | "right" | "keyType" | "valueType" | "catchall", Zod3>
> {
  readonly typeName: string
  readonly checks: ReadonlyArray<{ readonly kind: string }>
  readonly effect: { readonly type: "refinement" | "transform" | "preprocess" }
  readonly value: unknown
  readonly values: ReadonlyArray<string> & Readonly<Record<string, unknown>>
  readonly options: ReadonlyArray<Zod3>
  readonly items: ReadonlyArray<Zod3>
  readonly rest: Zod3 | null
  shape(): Readonly<Record<string, Zod3>>
  getter(): Zod3
}

export const isZod3 = (schema: object): schema is Zod3 => !!(schema as Partial<Zod3>)._def?.typeName

const kinds: Kinds = {
  ...leaves("ZodString", "ZodNaN", "ZodBigInt", "ZodBoolean", "ZodDate", "ZodNull", "ZodUndefined", "ZodVoid"),
  ...leaves("ZodAny", "ZodUnknown", "ZodNever", "ZodSymbol", "ZodFunction", "ZodPromise"),
  ZodNumber: ["checks"],
  ZodLiteral: ["value"],
  ZodEnum: ["values"],
  ZodNativeEnum: ["values"],
  ZodOptional: ["innerType"],
  ZodDefault: ["innerType"],
  ZodCatch: ["innerType"],
  ZodNullable: ["innerType"],
  ZodReadonly: ["innerType"],
  ZodBranded: ["type"],
  ZodLazy: ["getter"],
  ZodPipeline: ["in"],
  ZodEffects: ["schema", "effect.type"],
  ZodUnion: ["options"],
  ZodDiscriminatedUnion: ["options"],
  ZodIntersection: ["left", "right"],
  ZodArray: ["type"],
  ZodTuple: ["items", "rest"],
  ZodSet: ["valueType"],
  ZodMap: ["keyType", "valueType"],
  ZodRecord: ["valueType"],
  ZodObject: ["shape", "catchall"],
}

const effects = leaves("refinement", "transform", "preprocess")

/** A numeric TypeScript enum also maps each value back to its name. */
const enumValues = (members: Readonly<Record<string, unknown>>): Array<unknown> =>
  Object.values(members).filter((value) => typeof value !== "string" || typeof members[value] !== "number")

/** The schema's definition, if that is of a known kind. */
export const zod3Definition = ({ _def: def }: Zod3): Definition => {
  checkKind("Zod", kinds, def?.typeName, def)
  return def
}

export const zod3Shape = (node: Zod3, { of, transformed }: Shapes.Walk<Zod3>): Shapes.Shape => {
  const def = zod3Definition(node)
  const type = def.typeName.slice("Zod".length).toLowerCase()
  switch (type) {
    case "number":
      return def.checks.some(({ kind }) => kind === "int") ? Schema.Int : Schema.Number
    case "literal":
      return Shapes.literals([def.value])
    case "enum":
      return Shapes.literals(def.values)
    case "nativeenum":
      return Shapes.literals(enumValues(def.values))
    case "optional":
    case "default":
    case "catch":
      return Shapes.optional(of(def.innerType))
    case "nullable":
      return Shapes.nullable(of(def.innerType))
    case "readonly":
      return of(def.innerType)
    case "branded":
      return of(def.type)
    case "lazy":
      return of(def.getter())
    case "pipeline":
      return transformed(of(def.in))
    case "effects":
      checkKind("Zod", effects, def.effect.type, def)
      if (def.effect.type === "refinement") return of(def.schema)
      return transformed(def.effect.type === "preprocess" ? Shapes.text() : of(def.schema))
    case "union":
    case "discriminatedunion":
      return Shapes.union(def.options.map(of))
    case "intersection":
      return Shapes.intersection([of(def.left), of(def.right)])
    case "array":
      return Shapes.array(of(def.type))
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
        Object.entries(def.shape()).map(([name, member]) => [name, of(member)]),
        of(def.catchall),
      )
    case "symbol":
    case "function":
    case "promise":
      return Shapes.unspellable(type)
    default:
      return Shapes.named(type) ?? Shapes.anything()
  }
}

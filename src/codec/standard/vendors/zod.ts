/** Zod 4, classic and mini. */
import * as Schema from "effect/Schema"
import * as Shapes from "../shapes.js"

export interface Zod {
  readonly _zod: {
    readonly def: Definition
    readonly values: Iterable<unknown>
    run(payload: Payload, context: { readonly async: false; readonly direction?: "backward" }): Payload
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
  readonly options: ReadonlyArray<Zod>
  readonly items: ReadonlyArray<Zod>
  readonly rest?: Zod | null
  readonly catchall?: Zod
  readonly shape: Readonly<Record<string, Zod>>
  getter(): Zod
}

export const isZod = (schema: object): schema is Zod => "_zod" in schema

export const zodShape = (node: Zod, { of, transformed }: Shapes.Walk<Zod>): Shapes.Shape => {
  const { def } = node._zod
  switch (def.type) {
    case "number":
      return [node, ...(def.checks ?? [])].some(({ _zod }) => _zod.def.format?.includes("int"))
        ? Schema.Int
        : Schema.Number
    case "template_literal":
      return Schema.String
    case "literal":
    case "enum":
      return Shapes.literals(node._zod.values)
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

/** Opens an object schema into one validator for each key, so that a bad key falls back alone. */
import * as Schema from "effect/Schema"
import type { StandardSchemaV1 } from "effect/StandardSchema"
import { isFault } from "../spelling/spelling.js"
import { checkOtherVendor, type Sides, sidesOf, translate as translateShape } from "../standard/introspect.js"
import * as Shapes from "../standard/shapes.js"
import { pathOf, Rejection, validate } from "../standard/validate.js"
import { type Ark, checkArk, inputOf, isArk, rootOf } from "../standard/vendors/arktype.js"
import { jsonSchemaOf, jsonShape } from "../standard/vendors/json-schema.js"
import { actionsOf, changesOutput, checkValibot, isValibot, type Valibot } from "../standard/vendors/valibot.js"
import { isZod, type Zod, zodDefinition } from "../standard/vendors/zod.js"
import { isZod3, type Zod3, zod3Definition } from "../standard/vendors/zod3.js"
import { isStruct } from "../values.js"
import { asStandard, standardOf } from "./standard.js"

export interface Member {
  readonly schema: StandardSchemaV1
  readonly sides: Sides
}

export interface Opened {
  readonly members: ReadonlyArray<readonly [name: string, Member]>
  /** Whether the object has rules of its own, across its keys. */
  readonly checks?: boolean
  /** Whether its output is something else than the outputs of its members. */
  readonly transforms?: boolean
}

/** Puts the key's name on whatever `build` throws. */
export const naming = <A>(name: string, build: () => A): A => {
  try {
    return build()
  } catch (error) {
    throw new Error(`effect-url-state: ${name}: ${(error as Error).message}.`, { cause: error })
  }
}

/** `fallback` is an input that the object, not the member, puts in the place of a missing one. */
export const memberOf = (name: string, given: unknown, fallback?: unknown): readonly [string, Member] =>
  naming(name, () => {
    const schema = asStandard(given)
    if (!schema) throw new Error("it is not a schema")
    const sides = sidesOf(schema)
    if (fallback === undefined) return [name, { schema, sides }]
    const filled = (input: unknown): unknown => {
      if (input !== undefined) return input
      return typeof fallback === "function" ? (fallback as () => unknown)() : fallback
    }
    const defaulted = standardOf("", (input) => schema["~standard"].validate(filled(input)) as never)
    return [name, { schema: defaulted, sides: { ...sides, input: Shapes.optional(sides.input) } }]
  })

const ofEntries = (entries: object): Opened => ({
  members: Object.entries(entries).map(([name, schema]) => memberOf(name, schema)),
})

const adding = (opened: Opened | undefined, checks: unknown, transforms?: boolean): Opened | undefined =>
  opened && {
    ...opened,
    checks: !!(opened.checks || checks || transforms),
    transforms: !!(opened.transforms || transforms),
  }

const merged = (parts: ReadonlyArray<Opened | undefined>): Opened | undefined =>
  parts.every((part) => !!part)
    ? {
        members: [...new Map(parts.flatMap(({ members }) => members))],
        checks: true,
        transforms: parts.some(({ transforms }) => transforms),
      }
    : undefined

/** What an error calls the object, which has no key of its own. */
const root = "the params"

const openZod = (node: Zod): Opened | undefined => {
  const def = naming(root, () => zodDefinition(node))
  if (def.type === "object") return adding(ofEntries(def.shape), def.checks?.length)
  if (def.type === "pipe") return adding(openZod(def.in), true, true)
  if (def.type === "intersection") return merged([openZod(def.left), openZod(def.right)])
  return def.innerType && adding(openZod(def.innerType), def.checks?.length)
}

const openZod3 = (node: Zod3): Opened | undefined => {
  const def = naming(root, () => zod3Definition(node))
  if (def.typeName === "ZodObject") return ofEntries(def.shape())
  if (def.typeName === "ZodEffects") return adding(openZod3(def.schema), true, def.effect.type !== "refinement")
  if (def.typeName === "ZodIntersection") return merged([openZod3(def.left), openZod3(def.right)])
  return def.innerType && openZod3(def.innerType)
}

const exactDefault = (member: Valibot): unknown =>
  member.type === "exact_optional" ? (member as { readonly default?: unknown }).default : undefined

const valibotMembers = (node: Valibot): Opened | undefined => {
  if (node.entries) {
    return { members: Object.entries(node.entries).map(([name, one]) => memberOf(name, one, exactDefault(one))) }
  }
  if (node.type === "intersect") return merged(node.options.map(openValibot))
  return node.wrapped && openValibot(node.wrapped)
}

const openValibot = (node: Valibot): Opened | undefined => {
  naming(root, () => checkValibot(node))
  return adding(valibotMembers(node), actionsOf(node).length, actionsOf(node).some(changesOutput))
}

const openArk = (node: Ark | undefined): Opened | undefined => {
  if (!node) return undefined
  naming(root, () => checkArk(node))
  if (node.kind === "morph") {
    const transforms = node.inner.morphs!.some(({ kind }) => kind !== "intersection")
    return adding(openArk(inputOf(node)), true, transforms)
  }
  const members = node.inner.structure?.props.map(({ key, value, inner }) => memberOf(key, value, inner.default))
  return adding(members && { members }, node.inner.predicate)
}

/** Nothing for another vendor, or for a schema that is not one object. */
export const open = (schema: StandardSchemaV1): Opened | undefined => {
  if (isZod(schema)) return openZod(schema)
  if (isZod3(schema)) return openZod3(schema)
  if (isValibot(schema)) return openValibot(schema)
  if (isArk(schema)) return openArk(rootOf(schema))
  naming(root, () => checkOtherVendor(schema))
  return undefined
}

const shapeOfValue = (value: unknown): Shapes.Shape => {
  if (value instanceof Date) return Schema.Date
  if (Array.isArray(value)) return Shapes.array(Schema.Unknown)
  return isStruct(value) ? Shapes.object([]) : (Shapes.named(typeof (value ?? {})) ?? Shapes.anything())
}

/** For any other schema, the keys and their types come from its JSON Schema, or else from its defaults. */
export const probe = (schema: StandardSchemaV1): Opened | undefined => {
  const json = jsonSchemaOf(schema)
  const defaults = validate(schema, {})
  const shapes = json?.properties
    ? Object.entries(json.properties).map(
        ([name, node]) => [name, translateShape(node, jsonShape(json)).input] as const,
      )
    : Object.entries(isStruct(defaults) ? defaults : {}).map(([name, value]) => [name, shapeOfValue(value)] as const)

  const alone = (name: string): StandardSchemaV1 =>
    standardOf("", (input) => {
      const output = validate(schema, input === undefined ? {} : { [name]: input })
      if (!isFault(output)) return { value: (output as Record<string, unknown>)[name] }
      if (!(output instanceof Rejection)) return { issues: [{ message: `it ${output.cause}` }] }
      // The other keys are missing here, which is not this one's fault.
      const issues = output.issues.filter((issue) => pathOf(issue)[0] === name)
      return issues.length > 0 ? { issues } : { value: input }
    })
  const members = shapes.map(
    ([name, shape]) => [name, { schema: alone(name), sides: { input: Shapes.optional(shape) } }] as const,
  )
  return members.length > 0 ? { members, checks: true } : undefined
}

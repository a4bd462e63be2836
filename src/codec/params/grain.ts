import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"

/** The part of a `Date` that a Param keeps, and by whose clock. */
export type Grain = "second" | "utcDay" | "localDay" | "localTime"

export const GrainKey = "~effect-url-state/grain"

const day = 86_400_000

export const truncate: Record<Grain, (time: number) => number> = {
  second: (time) => Math.floor(time / 1000) * 1000,
  utcDay: (time) => Math.floor(time / day) * day,
  localDay: (time) => new Date(time).setHours(0, 0, 0, 0),
  localTime: (time) => time,
}

/** For Effect's generator: any date within the bounds, truncated. */
const toArbitrary = (grain: Grain, bounds: object | undefined): SchemaAST.Link => {
  const within = Schema.makeFilter<Date>(() => true, { arbitraryConstraint: { ...bounds, order: Order.Date } })
  const truncated = (date: Date): Date => new Date(truncate[grain](date.getTime()))
  const transformation = SchemaTransformation.transform({ decode: truncated, encode: truncated })
  return new SchemaAST.Link(Schema.Date.check(within).ast, transformation)
}

/** On the type side, which every wrapper keeps, so that tests can generate only what a link holds. */
export const coarseDate = (grain: Grain): Schema.Date =>
  Schema.Date.annotate({
    [GrainKey]: grain,
    toCodecArbitrary: ({ constraint }: { readonly constraint?: object }) => toArbitrary(grain, constraint),
  })

/** Marks the type of `Param.brackets`, which does not keep a key whose value is undefined. */
export const BracketsKey = "~effect-url-state/brackets"

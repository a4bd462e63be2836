import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaTransformation from "effect/SchemaTransformation"

/** The part of a `Date` that a Param keeps, and by whose clock. */
export type Precision = "second" | "utcDay" | "localDay" | "localTime"

/** Other installed copies of this package read and write this key, so its text cannot change. */
export const PrecisionKey = "~effect-url-state/grain"

const day = 86_400_000

export const truncate: Record<Precision, (time: number) => number> = {
  second: (time) => Math.floor(time / 1000) * 1000,
  utcDay: (time) => Math.floor(time / day) * day,
  localDay: (time) => new Date(time).setHours(0, 0, 0, 0),
  localTime: (time) => time,
}

/** For Effect's generator: any date within the bounds, truncated. */
const toArbitrary = (precision: Precision, bounds: object | undefined): SchemaAST.Link => {
  const within = Schema.makeFilter<Date>(() => true, { arbitraryConstraint: { ...bounds, order: Order.Date } })
  const truncated = (date: Date): Date => new Date(truncate[precision](date.getTime()))
  const transformation = SchemaTransformation.transform({ decode: truncated, encode: truncated })
  return new SchemaAST.Link(Schema.Date.check(within).ast, transformation)
}

/** On the type side, which every wrapper keeps, so that tests can generate only what a link holds. */
export const coarseDate = (precision: Precision): Schema.Date =>
  Schema.Date.annotate({
    [PrecisionKey]: precision,
    toCodecArbitrary: ({ constraint }: { readonly constraint?: object }) => toArbitrary(precision, constraint),
  })

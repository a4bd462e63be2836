/** What a schema's checks say about the values that pass them. */
import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"

export type Bounds = Schema.Annotations.ToArbitrary.FilterConstraint

const constraintsOf = (checks: SchemaAST.AST["checks"]): Array<Bounds> =>
  checks?.flatMap((check) => [
    ...(check.annotations?.arbitraryConstraint ? [check.annotations.arbitraryConstraint as Bounds] : []),
    ...(check._tag === "Filter" ? [] : constraintsOf(check.checks)),
  ]) ?? []

/** The tightest of each kind. They only guide generation: the checks themselves have the last word. */
export const boundsOf = (ast: SchemaAST.AST, inherited: Bounds = {}): Bounds => {
  const all = [inherited, ...constraintsOf(ast.checks)]
  const counts = (...names: Array<keyof Bounds>): Array<number> =>
    all.flatMap((bounds) => names.map((name) => bounds[name])).filter((count) => typeof count === "number")
  const order = all.find((bounds) => bounds.order)?.order ?? (() => 0)
  const ends = (name: "minimum" | "maximum"): Array<unknown> =>
    all.flatMap((bounds) => (bounds[name] === undefined ? [] : [bounds[name]])).sort(order)
  const [pattern, ...patterns] = all.flatMap((bounds) => bounds.patterns ?? [])
  return {
    minimum: ends("minimum").at(-1),
    maximum: ends("maximum")[0],
    minLength: Math.max(0, ...counts("minLength", "minCodePoints", "minSize", "minProperties")),
    maxLength: Math.min(...counts("maxLength", "maxCodePoints", "maxSize", "maxProperties")),
    number: all.some((bounds) => bounds.number === "integer") ? "integer" : "finite",
    uniqueBy: all.find((bounds) => bounds.uniqueBy)?.uniqueBy,
    ...(pattern && { patterns: [pattern, ...patterns] }),
  }
}

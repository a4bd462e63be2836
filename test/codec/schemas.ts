// Randomly composed schemas. Each prints as the code that makes it, so a failure can be pasted into a table.
import { Schema as S } from "effect"
import { Param } from "effect-url-state"
import * as fc from "fast-check"

const Tree = S.Struct({ name: S.String, children: S.Array(S.suspend(() => Tree)) })
class Pin extends S.Class("Pin")({ label: S.String, day: Param.UtcDate }) {}

const named = (code, schema) => ({ schema, [fc.toStringMethod]: () => code, toString: () => code })
const table = (schemas) => fc.constantFrom(...Object.entries(schemas).map(([code, schema]) => named(code, schema)))

const leaf = table({
  "S.String": S.String,
  "S.Int": S.Int,
  "S.Finite": S.Finite,
  "S.Boolean": S.Boolean,
  "S.BigInt": S.BigInt,
  "S.Date": S.Date,
  "S.NonEmptyString": S.NonEmptyString,
  "S.Trim": S.Trim,
  'S.Literals(["a", "A", "", " ", "null", "1", "a,b"])': S.Literals(["a", "A", "", " ", "null", "1", "a,b"]),
  'S.Literals([1, "1", 1.5, true, "true"])': S.Literals([1, "1", 1.5, true, "true"]),
  'S.TemplateLiteral([S.Int, "px"])': S.TemplateLiteral([S.Int, "px"]),
  "S.DateTimeUtc": S.DateTimeUtc,
  "S.DateTimeZoned": S.DateTimeZoned,
  "S.Duration": S.Duration,
  "S.Json": S.Json,
  "Param.Flag": Param.Flag,
  "Param.Index": Param.Index,
  "Param.Base36": Param.Base36,
  "Param.Base36BigInt": Param.Base36BigInt,
  "Param.UtcDate": Param.UtcDate,
  "Param.LocalDate": Param.LocalDate,
  "Param.LocalDateTime": Param.LocalDateTime,
  'Param.sort(["a", "A", "b c"])': Param.sort(["a", "A", "b c"]),
  "S.TimeZone": S.TimeZone,
  "Param.UnixSeconds": Param.UnixSeconds,
  "Param.UnixMillis": Param.UnixMillis,
  'S.String.pipe(Param.withDefault("a"))': S.String.pipe(Param.withDefault("a")),
  "S.Array(S.Int).pipe(Param.withDefault([1]))": S.Array(S.Int).pipe(Param.withDefault([1])),
  "Param.oneOf(Param.UtcDate, Param.UnixSeconds)": Param.oneOf(Param.UtcDate, Param.UnixSeconds),
  Tree,
  Pin,
})

// NullOr keeps a default from making its key or position optional, which Effect forbids or fills in.
const wrappers = {
  "S.Array($)": (a) => S.Array(a),
  "S.NonEmptyArray(S.NullOr($))": (a) => S.NonEmptyArray(S.NullOr(a)),
  "S.NullOr($)": (a) => S.NullOr(a),
  "S.Option($)": (a) => S.Option(a),
  "S.ReadonlySet($)": (a) => S.ReadonlySet(a),
  "S.ReadonlyMap(S.String, $)": (a) => S.ReadonlyMap(S.String, a),
  "S.Record(S.String, S.NullOr($))": (a) => S.Record(S.String, S.NullOr(a)),
  "S.Struct({ a: $, b: S.optionalKey(S.NullOr(#)) })": (a, b) => S.Struct({ a, b: S.optionalKey(S.NullOr(b)) }),
  "S.Tuple([S.Int, $])": (a) => S.Tuple([S.Int, a]),
  "S.Union([S.String, $])": (a) => S.Union([S.String, a]),
  "S.Union([$, S.Finite, S.Null])": (a) => S.Union([a, S.Finite, S.Null]),
  "S.Union([$, S.Array(S.String)])": (a) => S.Union([a, S.Array(S.String)]),
  "S.Struct({ a: S.Union([S.Trim, S.FiniteFromString, S.NullOr($)]) })": (a) =>
    S.Struct({ a: S.Union([S.Trim, S.FiniteFromString, S.NullOr(a)]) }),
  "S.Struct({ a: S.Union([S.NullOr($), S.StringFromUriComponent, Param.Base36]) })": (a) =>
    S.Struct({ a: S.Union([S.NullOr(a), S.StringFromUriComponent, Param.Base36]) }),
  "Param.json($)": (a) => Param.json(a),
  "Param.compressed($)": (a) => Param.compressed(a),
  "Param.compressed($, { checksum: true })": (a) => Param.compressed(a, { checksum: true }),
  "Param.brackets(S.Array($))": (a) => Param.brackets(S.Array(a)),
  "Param.brackets(S.Record(S.String, S.NullOr($)))": (a) => Param.brackets(S.Record(S.String, S.NullOr(a))),
  "Param.brackets(S.Struct({ a: $, b: S.optionalKey(S.NullOr(#)) }))": (a, b) =>
    Param.brackets(S.Struct({ a, b: S.optionalKey(S.NullOr(b)) })),
  'Param.delimited(S.Tuple([S.NullOr($), S.UndefinedOr(S.Finite)]), { separator: ":" })': (a) =>
    Param.delimited(S.Tuple([S.NullOr(a), S.UndefinedOr(S.Finite)]), { separator: ":" }),
  "Param.lzString($)": (a) => Param.lzString(a),
  "Param.delimited(S.Array($))": (a) => Param.delimited(S.Array(a)),
  'Param.delimited(S.Tuple([S.Int, $]), { separator: "-" })': (a) =>
    Param.delimited(S.Tuple([S.Int, a]), { separator: "-" }),
  "Param.oneOf($, Param.json(…))": (a) => Param.oneOf(a, Param.json(a)),
}

const wrapped = (inner) =>
  fc.oneof({ withCrossShrink: true }, leaf, {
    weight: 3,
    arbitrary: fc
      .tuple(fc.constantFrom(...Object.keys(wrappers)), inner, leaf)
      .map(([code, a, b]) => named(code.replace("#", b).replace("$", a), wrappers[code](a.schema, b.schema))),
  })

export const schemas = wrapped(wrapped(wrapped(leaf)))

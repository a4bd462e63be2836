import { Schema } from "effect"
import { Param, Search } from "effect-url-state"
import * as nuqs from "nuqs/server"
import { expect, test } from "vitest"

const View = Schema.Struct({ zoom: Schema.Finite })

// The table of docs/migrate-others.md.
test.each([
  ["parseAsString", nuqs.parseAsString, Schema.String, "a b+&é"],
  ["parseAsInteger", nuqs.parseAsInteger, Schema.Int, -12],
  ["parseAsFloat", nuqs.parseAsFloat, Schema.Finite, 1.5e-7],
  ["parseAsBoolean", nuqs.parseAsBoolean, Schema.Boolean, false],
  ["parseAsIndex", nuqs.parseAsIndex, Param.Index, 0],
  ["parseAsHex", nuqs.parseAsHex, Param.radix(16), 10],
  ["parseAsStringLiteral", nuqs.parseAsStringLiteral(["a", "b"]), Schema.Literals(["a", "b"]), "b"],
  ["parseAsNumberLiteral", nuqs.parseAsNumberLiteral([1, 2]), Schema.Literals([1, 2]), 2],
  ["parseAsStringEnum", nuqs.parseAsStringEnum(["up"]), Schema.Enum({ Up: "up" }), "up"],
  ["parseAsIsoDateTime", nuqs.parseAsIsoDateTime, Schema.Date, new Date(1e12)],
  ["parseAsIsoDate", nuqs.parseAsIsoDate, Param.UtcDate, new Date("2026-03-01")],
  ["parseAsTimestamp", nuqs.parseAsTimestamp, Param.UnixMillis, new Date(1e12)],
  [
    "parseAsArrayOf",
    nuqs.parseAsArrayOf(nuqs.parseAsString),
    Param.delimited(Schema.Array(Schema.String)),
    ["a,b", "c"],
  ],
  [
    "parseAsArrayOf with a separator",
    nuqs.parseAsArrayOf(nuqs.parseAsInteger, ";"),
    Param.delimited(Schema.Array(Schema.Int), { separator: ";" }),
    [1, 2],
  ],
  ["parseAsNativeArrayOf", nuqs.parseAsNativeArrayOf(nuqs.parseAsString), Schema.Array(Schema.String), ["a,b", "c"]],
  ["parseAsJson", nuqs.parseAsJson((value) => value), Param.json(View), { zoom: 2 }],
])("a field and nuqs's %s read each other's links", (_, parser, k, value) => {
  const search = Search.make({ k })
  expect(search.read(nuqs.createSerializer({ k: parser })({ k: value }))).toEqual({ values: { k: value }, issues: [] })
  expect(nuqs.createLoader({ k: parser })(`?${search.encode({ k: value })}`)).toEqual({ k: value })
})

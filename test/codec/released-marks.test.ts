import { Param } from "effect-url-state"
import * as SchemaAST from "effect/SchemaAST"
import { expect, test } from "vitest"

test("a coarse date is marked under the key that a released copy of the package reads and writes", () => {
  expect(SchemaAST.toType(Param.UtcDate.ast).annotations["~effect-url-state/grain"]).toBe("utcDay")
})

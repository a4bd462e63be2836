import { expect, test } from "vitest"
import { copy } from "../../src/codec/internal.js"

test("the copy of a date behind a proxy keeps its milliseconds", () => {
  const date = new Date("2026-03-01T10:30:00.123Z")
  const proxy = new Proxy(date, { get: (target, key) => target[key].bind(target) })
  expect(copy(proxy).toISOString()).toBe("2026-03-01T10:30:00.123Z")
})

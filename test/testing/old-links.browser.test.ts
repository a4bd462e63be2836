import { Search } from "effect-url-state"
import { checkOldLinks } from "effect-url-state/testing"
import { expect, test } from "vitest"

test("the entry loads in a browser, where checkOldLinks says that it needs Node", () => {
  expect(() => checkOldLinks(Search.make({}), "app.links")).toThrow("run it in Node")
})

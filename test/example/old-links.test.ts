import { checkOldLinks } from "effect-url-state/testing"
import { test } from "vitest"
import { Explorer } from "../../example/src/lib/search.js"

test("the explorer's old links open as they did", () =>
  checkOldLinks(Explorer, new URL("explorer.links", import.meta.url)))

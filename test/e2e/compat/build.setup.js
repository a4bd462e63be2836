import { test } from "@playwright/test"
import { build } from "./apps.js"

test("the app builds", () => build(test.info().project.use.app))

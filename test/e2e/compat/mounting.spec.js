import { expect } from "@playwright/test"
import { open, test } from "./lab.js"

const bookmark = "?at=2026-01-10T10:30:00.000Z&size=25"

for (const entry of [
  "runed",
  "runed-built-in",
  "query-params",
  "query-params-whole",
  "search-params",
  "search-params-undeclared",
]) {
  test(`with ${entry}, mounting never writes and a choice does`, async ({ page }) => {
    const path = `/controls/${entry}`
    await open(page, path + bookmark)
    await page.getByText("Toggle").click()
    await page.getByText("Toggle").click()
    // Whatever mounting had written would land before this write, or with it.
    await page.getByText("Next").click()
    await expect(page).toHaveURL(`${path}${bookmark}&step=2`)
    await page.goBack()
    await expect(page).toHaveURL(path + bookmark)

    await page.locator("[name=city]").selectOption("Oslo")
    await page.getByRole("checkbox").check()
    await expect(page).toHaveURL(({ searchParams }) => searchParams.get("city") === "Oslo" && searchParams.has("on"))
  })
}

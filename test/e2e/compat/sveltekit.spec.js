import { expect } from "@playwright/test"
import { open, rendered, test } from "./lab.js"

for (const path of ["/runed", "/query-params"]) {
  test(`${path} renders each request from its own link`, async ({ request }) => {
    const numbers = Array.from({ length: 20 }, (_, n) => n + 1)
    const outputs = await Promise.all(numbers.map((n) => rendered(request, n % 2 ? `${path}?q=${n}&page=${n}` : path)))
    expect(outputs).toEqual(numbers.map((n) => (n % 2 ? `${n}:${n}` : ":1")))
    expect(await rendered(request, `${path}?q=a&page=0`)).toBe("a:1")
  })

  test(`${path} keeps the focus and every character while typing`, async ({ page }) => {
    await open(page, path)
    await page.locator("input").focus()
    for (const text of ["a", "ab"]) {
      await page.keyboard.type(text.at(-1))
      await expect(page).toHaveURL(`${path}?q=${text}`)
    }
    await page.keyboard.type("cdefghijklmnopqrstuvwxyz")
    await expect(page).toHaveURL(`${path}?q=abcdefghijklmnopqrstuvwxyz`)
    await expect(page.locator("input")).toBeFocused()
  })
}

test("a load with validateSearchParams runs again for its own keys only", async ({ page }) => {
  await open(page, "/runed")
  await page.locator("input").fill("a")
  await expect(page.locator("p")).toHaveText("q=a&page=1")
  const run = await page.locator("p").getAttribute("data-run")
  await page.getByText("Other key").click()
  await expect(page).toHaveURL("/runed?q=a&other=1")
  await expect(page.locator("p")).toHaveAttribute("data-run", run)
})

test("a write on the server shows in its own request only", async ({ request }) => {
  expect(await rendered(request, "/query-params?q=write", "p")).toBe("write:9")
  expect(await rendered(request, "/query-params", "p")).toBe(":1")
})

test("with the sveltekit adapter a write on the server redirects, once", async ({ request }) => {
  const response = await request.get("/redirect?q=a", { maxRedirects: 0 })
  expect([response.status(), response.headers().location]).toEqual([307, "?q=a&page=2"])
  expect(await rendered(request, "/redirect?q=a")).toBe("a:2")
})

test("a prerendered page has the defaults, and then the link's values", async ({ page, request }) => {
  expect(await rendered(request, "/still?page=2")).toBe("1:1")
  await open(page, "/still?page=2")
  await expect(page.locator("output")).toHaveText("2:2")
})

for (const [query, after] of [
  ["", "?sort=year&q=a&tag=a"],
  ["?plain", "?plain&sort=year&q=a"],
]) {
  test(`native and compat hooks share one queue at /mixed${query}`, async ({ page }) => {
    await open(page, `/mixed${query}`)
    const entries = await page.evaluate(() => history.length)
    await page.getByRole("button").click()
    await expect(page).toHaveURL(`/mixed${after}`)
    await expect(page.locator("output")).toHaveText("a")
    expect(await page.evaluate(() => history.length)).toBe(entries + 1)
  })
}

import { button, decoded, expect, inSync, link, open, pins, region, test, titles } from "./fixtures.ts"

test("the box control writes the link by pointer and by keyboard", async ({ page }) => {
  await open(page, "/?page=2")
  const meter = page.getByRole("slider", { name: "Minimum rating" })
  await expect(meter).toHaveClass(/scripted meter/)

  await meter.locator("span").nth(7).click()
  await expect(page).toHaveURL("/?rating=8")
  await page.keyboard.press("ArrowRight")
  await expect(page).toHaveURL("/?rating=9")
  await expect(titles(page)).toHaveCount(4)
  await expect(page.getByRole("spinbutton", { name: "Minimum rating" })).toHaveValue("9")

  await page.keyboard.press("Home")
  await expect(page).toHaveURL("/")
})

test("the box control follows another input, a link and Back", async ({ page }) => {
  await open(page, "/?rating=6")
  const meter = page.getByRole("slider")
  await expect(meter).toHaveAttribute("aria-valuenow", "6")
  await page.getByRole("spinbutton", { name: "Minimum rating" }).fill("7.5")
  await expect(meter).toHaveAttribute("aria-valuenow", "7.5")
  await expect(page).toHaveURL("/?rating=7.5")

  await link(page, "Clear filters").click()
  await expect(meter).toHaveAttribute("aria-valuetext", "Any")
  await page.goBack()
  await expect(meter).toHaveAttribute("aria-valuenow", "7.5")
})

test("the keyboard alone zooms the plot, pins a film, opens it and returns", async ({ page }) => {
  await open(page, "/?q=jurassic")
  await button(page, "Show all").focus()
  for (const key of ["Tab", "ArrowDown", "ArrowDown", "p", "+", "+"]) await page.keyboard.press(key)
  await expect(pins(page)).toHaveText(["The Lost World: Jurassic Park"])
  await expect(page.getByLabel("Zoom", { exact: true })).toHaveText("4×")

  await page.keyboard.press("Enter")
  await expect(region(page, "Film details")).toBeFocused()
  await expect(page).toHaveURL(/film=1pm/)
  await page.keyboard.press("Escape")
  await expect(page.getByRole("application")).toBeFocused()
  await inSync(page)

  await open(page)
  await expect(decoded(page, "view")).toHaveText(/zoom: 4, .* pins: \[2218\]/)
})

test("a drag pans the plot, a click opens a dot's film, and Back closes it", async ({ page }) => {
  await open(page, "/?q=pulp+fiction")
  await button(page, "Pin Pulp Fiction").click()
  await button(page, "Zoom in").click()
  const pin = page.getByRole("application").getByText("1", { exact: true })
  const before = await pin.boundingBox()
  const [x, y] = [before.x + before.width / 2, before.y + before.height / 2]

  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + 80, y, { steps: 4 })
  await page.mouse.up()
  await expect.poll(async () => Math.round((await pin.boundingBox()).x - before.x)).toBe(80)
  await expect(region(page, "Film details")).toBeHidden()
  await inSync(page)

  await page.mouse.click(x + 80, y)
  await expect(page).toHaveURL(/film=km/)
  await page.goBack()
  await expect(region(page, "Film details")).toBeHidden()
  await expect(pins(page)).toHaveText(["Pulp Fiction"])
})

test("a pin past the limit is refused with the reason, and the others stay", async ({ page }) => {
  await open(page, "/")
  const unpinned = region(page, "Results").getByRole("button", { name: /^Pin /, pressed: false })
  for (const next of [2, 3]) {
    for (let pin = 0; pin < 10; pin++) await unpinned.first().click()
    await inSync(page)
    await link(page, "Next page").click()
    await expect(link(page, `Page ${next}`)).toHaveAttribute("aria-current", "page")
  }
  await unpinned.first().click()
  await expect(region(page, "Plot").getByRole("alert")).toHaveText(/^view: .*20/)
  await expect(pins(page)).toHaveCount(20)
})

test("columns break the ties of an order, and go from descending to ascending to unused", async ({ page, request }) => {
  const listed = async (query) => (await (await request.get(`/api/films?${query}`)).json()).items
  const thenBy = (name) => page.getByRole("group", { name: "Then by" }).getByRole("link", { name })

  await open(page, "/?sort=rating&page=2")
  await thenBy("Released").click()
  await expect(page).toHaveURL("/?sort=rating&thenBy=-released")
  await thenBy("Title").click()
  await expect(page).toHaveURL("/?sort=rating&thenBy=-released,-title")
  await thenBy("Released, descending, number 1").click()
  await expect(page).toHaveURL("/?sort=rating&thenBy=released,-title")
  await expect(thenBy("Released")).toBeFocused()

  const films = await listed("sort=rating&thenBy=released")
  expect(films).toEqual(
    films.toSorted((a, b) => b.rating - a.rating || Date.parse(a.released) - Date.parse(b.released)),
  )
  expect(films).not.toEqual(await listed("sort=rating&thenBy=-released"))
  await expect(titles(page).first()).toHaveText(films[0].title)

  await thenBy("Released").click()
  await expect(page).toHaveURL("/?sort=rating&thenBy=-title")
})

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true })

  test("the filters unfold, the details come into view, and nothing is wider than the screen", async ({ page }) => {
    await open(page, "/")
    await page.getByText("Filter and sort").tap()
    await page.getByRole("checkbox", { name: "Horror" }).tap()
    await link(page, "The Shining").tap()
    await expect(region(page, "Film details").getByText("More by Stanley Kubrick")).toBeInViewport()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
})

import { button, decoded, expect, inSync, issues, link, open, pins, region, test, titles } from "./fixtures.ts"

const jurassic = ["Jurassic Park", "Jurassic Park 3", "The Lost World: Jurassic Park"]

test("a search, a filter, a page and a pin survive a reload and a fresh browser, and Back undoes the paging", async ({
  page,
  stranger,
}) => {
  await open(page, "/")
  await expect(titles(page).first()).toHaveText("The Shawshank Redemption")

  await page.getByRole("searchbox").pressSequentially("the")
  await expect(titles(page).nth(2)).toHaveText("The Godfather")
  await page.getByRole("checkbox", { name: "Horror" }).check()
  await expect(page).toHaveURL("/?q=the&genres=horror")
  await expect(titles(page).first()).toHaveText("The Shining")
  const firstPage = await titles(page).allTextContents()

  await link(page, "Next page").click()
  await expect(titles(page).first()).toHaveText("The Grudge")
  const secondPage = await titles(page).allTextContents()
  await button(page, "Pin The Faculty").click()
  await expect(page).toHaveURL(/\?q=the&genres=horror&page=2&view=[\w%-]+$/)

  await open(page)
  await open(stranger, page.url())
  for (const visitor of [page, stranger]) {
    await expect(titles(visitor)).toHaveText(secondPage)
    await expect(pins(visitor)).toHaveText(["The Faculty"])
    await expect(visitor.getByRole("searchbox")).toHaveValue("the")
    await expect(visitor.getByRole("checkbox", { name: "Horror" })).toBeChecked()
  }

  await page.goBack()
  await expect(page).toHaveURL("/?q=the&genres=horror")
  await expect(titles(page)).toHaveText(firstPage)
  await expect(pins(page)).toHaveCount(0)
})

test("a change of filter goes back to the first page, and keeps the other keys", async ({ page }) => {
  await open(page, "/?page=3&film=di&utm_source=mail")
  await page.getByRole("searchbox").fill("jurassic")
  await expect(page).toHaveURL("/?film=di&utm_source=mail&q=jurassic")
  await expect(titles(page)).toHaveText(jurassic)

  await link(page, "Clear filters").click()
  await expect(page).toHaveURL("/?film=di&utm_source=mail")
  await expect(page.getByRole("searchbox")).toHaveValue("")
})

test("dates, rating and sort narrow and order the films", async ({ page }) => {
  await open(page, "/?genres=western")
  await page.getByLabel("Released from").fill("1960-01-01")
  await page.getByLabel("Released until").fill("1968-12-31")
  await page.getByRole("spinbutton", { name: "Minimum rating" }).fill("8.2")
  await page.getByRole("radio", { name: "Newest" }).check()
  await expect(page).toHaveURL(/sort=newest/)
  expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
    genres: "western",
    from: "1960-01-01",
    to: "1968-12-31",
    rating: "8.2",
    sort: "newest",
  })
  await expect(titles(page)).toHaveText(["Per qualche dollaro in più"])

  await page.getByRole("spinbutton", { name: "Minimum rating" }).fill("8")
  await expect(titles(page)).toHaveText(["Per qualche dollaro in più", "Per un pugno di dollari"])
})

test("a rating out of range stays in its input, is explained, and does not reach the link", async ({ page }) => {
  await open(page, "/?rating=9")
  const input = page.getByRole("spinbutton", { name: "Minimum rating" })
  await input.press("End")
  await input.press("9")
  await expect(input).toHaveAccessibleDescription(/^rating: .*10/)
  await expect(input).toHaveValue("99")
  await inSync(page)
  await expect(page).toHaveURL("/?rating=9")
})

test("zooming, pinning and selecting do not run the load again, and a filter does", async ({ page }) => {
  await open(page, "/?q=jurassic")
  const loads = []
  page.on("request", (request) => request.url().includes("__data.json") && loads.push(request.url()))

  await button(page, "Zoom in").click()
  await button(page, "Pin Jurassic Park").click()
  await expect(page).toHaveURL(/view=/)
  await inSync(page)
  await titles(page).first().click()
  await expect(region(page, "Film details")).toContainText("$923M")
  expect(loads).toEqual([])

  await page.getByRole("searchbox").fill("jurassic lost")
  await expect(titles(page)).toHaveText(["The Lost World: Jurassic Park"])
  expect(loads).toHaveLength(1)
})

test("an edited address shows its values and its issues, with markup as text", async ({ page }) => {
  await open(page, "/")
  await page.getByLabel("Address").fill("/?q=amelie&film=WC&sort=<b>best</b>")
  await page.keyboard.press("Enter")
  await expect(titles(page)).toHaveText(["Le Fabuleux destin d'Amélie Poulain"])
  await expect(decoded(page, "film")).toHaveText("1164")
  await expect(decoded(page, "sort")).toHaveText('"popular"')
  await expect(issues(page)).toHaveText([/^sort: "<b>best<\/b>" is not one of/])
})

test("a typed page number replaces the cleared one, and Back returns from it", async ({ page }) => {
  await open(page, "/?genres=western&sort=title&page=3")
  const before = await titles(page).allTextContents()
  const input = page.getByRole("spinbutton", { name: /^Page/ })
  await input.clear()
  await expect(titles(page).first()).toHaveText("3:10 to Yuma")
  await expect(input).toHaveValue("")
  await input.press("2")
  await expect(titles(page).first()).toHaveText("High Plains Drifter")

  await page.goBack()
  await expect(input).toHaveValue("1")
  await page.goBack()
  await expect(titles(page)).toHaveText(before)
})

test("a page past the end offers the last one", async ({ page }) => {
  await open(page, "/?q=jurassic&page=9")
  await link(page, "Go to the last page").click()
  await expect(titles(page)).toHaveText(jurassic)
})

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false })

  test("the server renders a link with one bad key, and reports only that key", async ({ page }) => {
    await page.goto("/?q=jurassic&page=abc")
    await expect(titles(page)).toHaveText(jurassic)
    await expect(issues(page)).toHaveText([/^page: "abc"/])
  })

  test("the filters and the paging work, and keep the rest of the state", async ({ page, browser }) => {
    const scripted = await browser.newPage({ javaScriptEnabled: true })
    await open(scripted, "/?page=2&film=di&list=0123456789abcdef&utm_source=a%26b")
    await button(scripted, "Pin Memento").click()
    await expect(scripted).toHaveURL(/view=/)
    await page.goto(scripted.url())
    await scripted.close()

    await page.getByRole("searchbox").fill("the")
    await page.getByRole("checkbox", { name: "Horror" }).check()
    await button(page, "Apply filters").click()
    await expect(titles(page).first()).toHaveText("The Shining")
    await link(page, "Next page").click()
    await expect(titles(page).first()).toHaveText("The Grudge")

    await page.getByRole("radio", { name: "Newest" }).check()
    await page.getByLabel("Released from").fill("1970-01-01")
    await page.getByLabel("Released until").fill("1985-01-01")
    await page.getByRole("spinbutton", { name: "Minimum rating" }).fill("8.1")
    await button(page, "Apply filters").click()
    await expect(titles(page)).toHaveText(["The Shining", "The Exorcist"])

    await expect(pins(page)).toHaveText(["Memento"])
    await expect(region(page, "Film details").getByRole("heading")).toHaveText("Jurassic Park")
    await expect(decoded(page, "list")).toHaveText('"0123456789abcdef"')
    expect(new URL(page.url()).searchParams.getAll("utm_source")).toEqual(["a&b"])
    await expect(issues(page)).toHaveCount(0)
  })
})

import { button, expect, link, open, region, test, titles } from "./fixtures.ts"

test("a selected film is a base36 id in the link, and its details follow Back", async ({ page }) => {
  const details = region(page, "Film details")
  await open(page, "/?q=jurassic")
  await titles(page).first().click()
  await expect(page).toHaveURL("/?q=jurassic&film=di")
  await expect(details).toContainText("10 June 1993")

  await link(details, "Schindler's List").click()
  await expect(details).toContainText("15 December 1993")
  await page.goBack()
  await expect(details).toContainText("10 June 1993")
})

test("more by a director grows a page at a time, and starts again for another director", async ({ page }) => {
  await open(page, "/?film=di")
  const more = region(page, "More by Steven Spielberg")
  for (const shown of [4, 8, 12, 16, 20]) {
    await expect(more.getByRole("link")).toHaveCount(shown)
    await button(more, "Show more").click()
  }
  await expect(more.getByRole("link")).toHaveCount(22)
  await expect(more.getByRole("button")).toHaveCount(0)
  await expect(link(more, "Jurassic Park")).toHaveCount(0)

  await link(page, "The Dark Knight").click()
  await expect(region(page, "More by Christopher Nolan").getByRole("link")).toHaveText([
    "Memento",
    "Batman Begins",
    "The Prestige",
    "Inception",
  ])
})

test("a failed page can be tried again, and the earlier films stay", async ({ page, context }) => {
  await open(page, "/?film=di")
  const more = region(page, "More by Steven Spielberg")
  await expect(more.getByRole("link")).toHaveCount(4)

  await context.setOffline(true)
  await button(more, "Show more").click()
  await expect(more.getByRole("alert")).toBeVisible()
  await expect(more.getByRole("link")).toHaveCount(4)

  await context.setOffline(false)
  await button(more, "Try again").click()
  await expect(more.getByRole("link")).toHaveCount(8)
})

test("a film that does not exist says so", async ({ page }) => {
  await open(page, "/?film=zzz")
  await expect(region(page, "Film details").getByRole("alert")).toHaveText("There is no film 46655.")
})

test("an old film has its own century and a numeric title is text", async ({ request }) => {
  const first = async (q) => (await (await request.get("/api/films", { params: { q } })).json()).items[0]
  expect(await first("wizard of oz")).toMatchObject({ released: "1939-08-25T00:00:00.000Z" })
  expect(await first("1776")).toMatchObject({ title: "1776" })
})

for (const [path, message] of [
  ["/api/films?limit=101", /^limit: .*100/],
  ["/api/films?from=03/04/1999", /^from: /],
  ["/api/films/abc", /^id: "abc" is not a whole number/],
]) {
  test(`${path} is refused with the field and the cause`, async ({ request }) => {
    const response = await request.get(path)
    expect(response.status()).toBe(400)
    expect((await response.json()).message).toMatch(message)
  })
}

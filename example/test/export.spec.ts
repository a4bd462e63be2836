import { readFile } from "node:fs/promises"
import { toCsv } from "../src/lib/server/csv.ts"
import { expect, link, open, test, titles } from "./fixtures.ts"

test("typing, exporting and typing again loses nothing, and the file holds what was typed", async ({ page }) => {
  await open(page, "/")
  const search = page.getByRole("searchbox")
  await search.pressSequentially("jurassic")
  const [download] = await Promise.all([page.waitForEvent("download"), link(page, "Export CSV").click()])
  const rows = (await readFile(await download.path(), "utf8")).trim().split("\r\n")
  expect(download.suggestedFilename()).toBe("films.csv")
  const [heading, ...exported] = rows.map((row) => row.split(",")[0])
  expect([heading, exported.length]).toEqual(["title", 3])
  await expect(titles(page)).toHaveText(exported)

  await search.press("End")
  await search.pressSequentially(" park 3")
  await expect(page).toHaveURL("/?q=jurassic+park+3")
  await expect(titles(page)).toHaveText(["Jurassic Park 3"])
})

test("a title that looks like a formula stays text", () => {
  const rows = toCsv(["=1+1", "+1", "-1", "@SUM(A1)", 'a, "b"'].map((title) => ({ title }))).split("\r\n")
  expect(rows.slice(1, -1)).toEqual(["'=1+1", "'+1", "'-1", "'@SUM(A1)", '"a, ""b"""'].map((cell) => `${cell},,,,,,`))
})

import { readFile } from "node:fs/promises"
import { button, expect, link, open, region, test } from "./fixtures.ts"

const panel = (page) => region(page, "Watch list")
const films = (page) => panel(page).getByRole("listitem").getByRole("link")
const status = (page) => panel(page).getByRole("status")

/** Starts a list from one pinned film, and gives its id. */
const start = async (page) => {
  await open(page, "/?q=jurassic")
  await button(page, "Pin Jurassic Park").click()
  await button(page, "Start a watch list").click()
  await expect(page).toHaveURL(/list=/)
  await expect(films(page)).toHaveText(["Jurassic Park"])
  return new URL(page.url()).searchParams.get("list")
}

const create = async (request) => (await request.post("/api/lists", { data: { name: "Noir", filmIds: [1] } })).json()

test("a list saves itself, and is read-only in a browser without its key", async ({ page, stranger }) => {
  await start(page)
  await page.getByLabel("List name").fill("<i>Dinosaurs</i> & co")
  await button(page, "Watch Jurassic Park 3").click()
  await expect(status(page)).toHaveText("Saved")

  await open(stranger, await link(page, "Link to share").getAttribute("href"))
  await expect(panel(stranger).getByRole("heading", { level: 3 })).toHaveText("<i>Dinosaurs</i> & co")
  await expect(films(stranger)).toHaveText(["Jurassic Park", "Jurassic Park 3"])
  await expect(status(stranger)).toHaveText("Read-only")
  await expect(panel(stranger).locator("input, button")).toHaveCount(0)
  await expect(stranger.getByRole("button", { name: /^Watch / })).toHaveCount(0)
})

test("a list and its edit key outlive a restart of the server", async ({ page, server }) => {
  await start(page)
  await button(page, "Watch Jurassic Park 3").click()
  await expect(status(page)).toHaveText("Saved")

  await server.restart()
  await open(page)
  await expect(films(page)).toHaveText(["Jurassic Park", "Jurassic Park 3"])
  await button(page, "Remove Jurassic Park").click()
  await expect(status(page)).toHaveText("Saved")
  await open(page)
  await expect(films(page)).toHaveText(["Jurassic Park 3"])
})

test("an edit that could not be saved is saved once the network is back", async ({ page, context, request }) => {
  const id = await start(page)
  await context.setOffline(true)
  await page.getByLabel("List name").fill("Offline")
  await expect(status(page)).toHaveText("Not saved")

  await context.setOffline(false)
  await expect(status(page)).toHaveText("Saved")
  expect(await (await request.get(`/api/lists/${id}`)).json()).toEqual({ id, name: "Offline", filmIds: [486] })
})

test("an edit that the server refused waits for Save again", async ({ page, request }) => {
  const id = await start(page)
  await page.route("**/api/lists/*", (route) => route.fulfill({ status: 409, json: { message: "Busy." } }))
  await page.getByLabel("List name").fill("Refused")
  await expect(status(page)).toHaveText("Not saved")

  await page.unrouteAll()
  await button(page, "Save again").click()
  await expect(status(page)).toHaveText("Saved")
  expect(await (await request.get(`/api/lists/${id}`)).json()).toMatchObject({ name: "Refused" })
})

test("leaving the site asks first while a closed list has an unsaved edit", async ({ page, context }) => {
  await start(page)
  await context.setOffline(true)
  await page.getByLabel("List name").fill("Offline")
  await link(page, "Close the watch list").click()
  await expect(button(page, "Start a watch list")).toBeVisible()

  const asked = page.waitForEvent("dialog")
  await page.close({ runBeforeUnload: true })
  expect((await asked).type()).toBe("beforeunload")
  await (await asked).accept()
})

test("deleting a list takes it out of the link, forgets its key and ends it for everyone", async ({
  page,
  stranger,
}) => {
  const id = await start(page)
  const key = () => page.evaluate((id) => localStorage.getItem(`edit_key_${id}`), id)
  expect(await key()).not.toBeNull()

  page.once("dialog", (dialog) => dialog.accept())
  await button(page, "Delete").click()
  await expect(page).not.toHaveURL(/list=/)
  expect(await key()).toBeNull()
  await open(stranger, `/?list=${id}`)
  await expect(panel(stranger).getByRole("alert")).toHaveText("There is no such watch list.")
})

test("the server refuses a change without the list's own key", async ({ request }) => {
  const [{ editKey, ...list }, other] = [await create(request), await create(request)]
  const send = async (method, headers) =>
    (await request.fetch(`/api/lists/${list.id}`, { method, headers, data: { name: "Mine" } })).status()

  for (const method of ["PATCH", "DELETE"]) {
    expect(await send(method, {})).toBe(401)
    expect(await send(method, { "x-edit-key": other.editKey })).toBe(403)
  }
  expect(await (await request.get(`/api/lists/${list.id}`)).json()).toEqual(list)
  expect(await send("PATCH", { "x-edit-key": editKey })).toBe(200)
})

test("the database holds a list but not its edit key", async ({ request, server }) => {
  const { id, editKey } = await create(request)
  const file = await readFile(server.database)
  expect(file.includes(id)).toBe(true)
  expect(file.includes(editKey)).toBe(false)
})

for (const [what, data, code, message] of [
  ["a long name", { name: "x".repeat(81) }, 422, /^name: .*80/],
  ["too many films", { filmIds: Array.from({ length: 201 }, (_, index) => index + 1) }, 422, /^filmIds: .*200/],
  ["a film twice", { filmIds: [2, 2] }, 422, /^filmIds: .*unique/],
  ["an unknown film", { filmIds: [9999] }, 422, /^filmIds: there is no film 9999/],
  ["an unknown field", { id: "0123456789abcdef" }, 422, /^id: /],
  ["broken JSON", Buffer.from("{"), 400, /^body: not valid JSON/],
  ["an oversized body", { name: "x".repeat(20_000) }, 413, /^body: too large/],
]) {
  test(`a change with ${what} is refused with the cause, and the list stays as it was`, async ({ request }) => {
    const { editKey, ...list } = await create(request)
    const headers = { "x-edit-key": editKey, "content-type": "application/json" }
    const response = await request.patch(`/api/lists/${list.id}`, { headers, data })
    expect(response.status()).toBe(code)
    expect((await response.json()).message).toMatch(message)
    expect(await (await request.get(`/api/lists/${list.id}`)).json()).toEqual(list)
  })
}

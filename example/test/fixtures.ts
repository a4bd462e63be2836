import { test as base, expect } from "@playwright/test"
import { startServer } from "./server.ts"

export { expect }

export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startServer()
      await use(server)
      await server.close()
    },
    { scope: "worker" },
  ],
  baseURL: ({ server }, use) => use(server.origin),
  page: async ({ page }, use) => {
    const errors = []
    page.on("pageerror", (error) => errors.push(error))
    await use(page)
    expect(errors).toEqual([])
  },
  /** A page in a fresh browser context, which shares no storage with `page`. */
  stranger: async ({ browser }, use) => {
    const context = await browser.newContext()
    await use(await context.newPage())
    await context.close()
  },
})

/** Loads a link, or reloads, and waits for hydration: SvelteKit adds its announcer once the app has mounted. */
export const open = async (page, link?) => {
  await (link ? page.goto(link) : page.reload())
  await page.locator("#svelte-announcer").waitFor({ state: "attached" })
}

export const region = (page, name) => page.getByRole("region", { name, exact: true })
export const button = (scope, name) => scope.getByRole("button", { name, exact: true })
export const link = (scope, name) => scope.getByRole("link", { name, exact: true })

export const titles = (page) => region(page, "Results").getByRole("listitem").getByRole("link")
export const pins = (page) => page.getByRole("list", { name: "Pinned films" }).getByRole("link")
export const issues = (page) => page.getByRole("list", { name: "Issues" }).getByRole("listitem")
export const decoded = (page, field) => page.locator(`aside dt:text-is("${field}") + dd`)

/** Waits until the address bar has caught up with the state. */
export const inSync = (page) => expect(page.getByText("In sync")).toBeVisible()

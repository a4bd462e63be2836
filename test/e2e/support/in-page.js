/* global router */
// Helpers that run in the page of the /app fixture. Loads are held and let go by hand, so nothing rests on timing.

export const install = () => {
  const wait = async (condition) => {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2))
  }
  const isKit3 = "shallow" in globalThis.kitPage
  Object.assign(globalThis, {
    wait,
    isKit3,
    link: () => location.search + location.hash,
    data: () => JSON.parse(document.getElementById("data").textContent),
    click: (id) => document.getElementById(id).click(),
    /** Runs `start`, and resolves when that has begun a load. Loads then wait for `finishLoads`. */
    async duringSlowLoad(start) {
      const before = globalThis.loads ?? 0
      const { promise, resolve } = Promise.withResolvers()
      const hold = () => promise
      globalThis.duringLoad = hold
      globalThis.finishLoads = () => {
        if (globalThis.duringLoad === hold) delete globalThis.duringLoad
        resolve()
      }
      globalThis.started = start()
      await wait(() => (globalThis.loads ?? 0) > before)
    },
    refresh: () => (Reflect.get(router, "refreshAll") ?? router.invalidateAll)(),
    shallowPush: (href, state) =>
      isKit3 ? router.goto(href, { shallow: true, state }) : router.pushState(href, state),
    shallowReplace: (href, state) =>
      isKit3 ? router.goto(href, { shallow: true, replace: true, state }) : router.replaceState(href, state),
    photoHref: () => location.pathname.replace(/app$/, "photo/1"),
  })
}

/** Opens /app with this query. */
export const openApp = async (tab, query = "") => {
  await tab.open(`/app${query}`)
  await tab.run(install)
  await tab.until(() => !!globalThis.app)
}

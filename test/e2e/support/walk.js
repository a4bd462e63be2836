/* global two, router, kitPage, isKit3, wait, data, click, refresh, shallowPush, shallowReplace, photoHref */
// Runs in the page. It does a few random things in quick succession, waits for quiet, and notes what it saw.

/** Gives the page `episode()`, which resolves to the record that walk.test.ts checks. */
export const installWalk = (seed) => {
  let bits = seed
  const random = () => {
    bits = (Math.imul(bits, 1664525) + 1013904223) >>> 0
    return bits / 2 ** 32
  }
  const pick = (...choices) => choices[Math.floor(random() * choices.length)]
  const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis))

  let count = 10
  let loading = 0
  let lastEvent = 0
  let loadTimes = [0]
  let links = []
  globalThis.duringLoad = async () => {
    loading++
    await sleep(loadTimes[globalThis.loads % loadTimes.length])
    loading--
    lastEvent = performance.now()
  }
  navigation.addEventListener("currententrychange", () => {
    links.push(location.search)
    lastEvent = performance.now()
  })
  const quiet = async () => {
    await new Promise(requestAnimationFrame)
    lastEvent = performance.now()
    await wait(() => loading === 0 && performance.now() - lastEvent > 50)
  }

  const inPlace = isKit3 ? { reset: false } : { keepFocus: true, noScroll: true }
  const canGo = (steps) => navigation.entries()[navigation.currentEntry.index + steps]?.sameDocument
  const traverse = async (steps) => {
    if (!canGo(steps)) return
    const { promise, resolve } = Promise.withResolvers()
    addEventListener("popstate", resolve, { once: true })
    history.go(steps)
    await Promise.race([promise, sleep(1000)])
  }
  const write = (options) => (step) => {
    // Every value is new, so a link that holds it has it from this write.
    step.field = pick("q", "page", "note")
    step.value = step.field === "page" ? ++count : `v${++count}`
    step.settled = two.url.update({ [step.field]: step.value }, options).then(
      (outcome) => Object.assign(step, { outcome, seen: links.length }),
      (error) => Object.assign(step, { outcome: error.message }),
    )
  }
  const setState = (how) => (step) => {
    step.state = { n: ++count }
    how(location.href, step.state)
  }

  const writes = {
    write: write({}),
    debounced: write({ debounce: 40 }),
    pushed: write({ history: "push" }),
    shallow: write({ shallow: true }),
  }
  const staying = {
    anchor(step) {
      const id = pick("anchor", "anchor2")
      step.hash = document.getElementById(id)?.hash
      if (step.hash) click(id)
    },
    invalidate: () => void router.invalidateAll(),
    refresh: () => void refresh(),
    pushState: setState(shallowPush),
    replaceState: setState(shallowReplace),
    preload: () => void router.preloadData(location.pathname + "?page=7"),
    flush: () => void two.url.flush(),
    download() {
      // What a download looks like to the page.
      dispatchEvent(new Event("beforeunload"))
      setTimeout(() => dispatchEvent(new Event("pointerdown")), 20)
    },
    async modal() {
      await shallowPush(photoHref(), { photo: 1 })
      await sleep(pick(5, 60))
      if (location.pathname.includes("photo")) await traverse(-1)
      await wait(() => !kitPage.state.photo)
    },
  }
  const leaving = {
    link: () => document.getElementById("query") && click("query"),
    goto: () => void router.goto(`?page=${++count}`, inPlace),
    form: () => document.getElementById("d")?.form.requestSubmit(),
    page: () => click("fast"),
    back: () => traverse(-1),
    forward: () => traverse(1),
  }

  globalThis.episode = async () => {
    if (!location.pathname.endsWith("/app") || kitPage.state.photo || !document.getElementById("comment")) {
      await router.goto(document.getElementById("bare").href.replace(/a$/, "app"))
      await quiet()
    }
    document.getElementById("comment").focus()
    globalThis.redirects = pick(undefined, undefined, undefined, (url) =>
      url.searchParams.has("sort") ? undefined : `${url.pathname}${url.search ? `${url.search}&` : "?"}sort=new`,
    )
    loadTimes = [pick(0, 10, 60), pick(0, 10, 60), pick(0, 30)]
    links = [location.search]
    const before = { search: location.search, hash: location.hash, state: { ...kitPage.state } }

    // One departure at most, so that the model knows which writes it may cancel.
    const length = pick(2, 3, 4, 5, 6)
    const departure = pick(-1, Math.floor(random() * length))
    const mayRedirect = globalThis.redirects && (departure >= 0 || !location.search.includes("sort"))
    const steps = []
    for (let index = 0; index < length; index++) {
      const kind = index === departure ? leaving : pick(writes, writes, writes, staying, staying)
      const step = { name: pick(...Object.keys(kind)), leaves: kind === leaving, pause: pick(0, 0, 2, 15, 50) }
      if (step.name === "modal" && departure >= 0) continue
      // An invalidation that is redirected is a departure of its own.
      if (["invalidate", "refresh"].includes(step.name) && mayRedirect) continue
      steps.push(step)
      await kind[step.name](step)
      // The router starts on these only after this tick, so what followed at once would come first.
      if (step.pause > 0 || ["goto", "form", "pushState", "replaceState"].includes(step.name)) await sleep(step.pause)
    }
    // Forward can open a modal again, behind which writes wait.
    if (location.pathname.includes("photo")) await quiet().then(() => traverse(-1))
    await Promise.race([Promise.all(steps.map(({ settled }) => settled)), sleep(10_000)])
    await quiet()

    // A reload may still wait for the rate limit, and flush waits for that.
    await Promise.race([globalThis.layout.url.flush(), sleep(10_000)])
    const isHere = location.pathname.endsWith("/app") && !!document.getElementById("comment")
    const after = isHere && {
      search: location.search,
      hash: location.hash,
      state: { ...kitPage.state },
      params: JSON.parse(JSON.stringify(two.params)),
      data: data(),
      focus: document.activeElement.id,
      isShallowEntry: /pageurl/i.test(JSON.stringify(history.state)),
    }
    const redirects = !!globalThis.redirects
    return { before, redirects, loadTimes, steps: steps.map(({ settled: _, ...step }) => step), links, after }
  }
}

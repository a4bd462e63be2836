/* global episode */
// A seeded random walk over writes and all else that moves the history or the router, checked against the four
// rules. SEED and EPISODES vary it.
import { expect } from "vitest"
import { openApp } from "./support/in-page.js"
import { onEach } from "./support/targets.js"
import { installWalk } from "./support/walk.js"

const seed = Number(process.env.SEED ?? 1)
const episodes = Number(process.env.EPISODES ?? 40)

const valuesOf = (search) => {
  const pairs = new URLSearchParams(search)
  return { q: pairs.get("q") ?? "", page: Number(pairs.get("page") ?? 1), note: pairs.get("note") ?? undefined }
}

/** What an episode did against the rules. `model` carries over whether a shallow write has left the data behind. */
const faultsOf = ({ before, steps, links, after }, model) => {
  const faults = []
  const check = (holds, fault) => holds || faults.push(fault)
  const has = (...names) => steps.some(({ name }) => names.includes(name))
  const writes = steps.filter(({ field }) => field)
  const departure = steps.findIndex(({ leaves }) => leaves)
  const isOnTop = (step) => ["link", "goto", "form"].includes(steps[departure]?.name) && steps.indexOf(step) > departure

  for (const write of writes) {
    const { field, value, outcome, seen } = write
    const own = writes.slice(writes.indexOf(write)).filter((later) => later.field === field)
    const holds = (search, values) => values.includes(valuesOf(search)[field])
    check(["committed", "cancelled"].includes(outcome), `2: ${value} ended as ${outcome}`)
    if (outcome === "committed") {
      const values = own.map((later) => later.value)
      check(
        links.slice(0, seen).some((search) => holds(search, values)),
        `2: no link held the committed ${value}`,
      )
    }
    if (outcome === "cancelled")
      check(!links.some((search) => holds(search, [value])), `2: the cancelled ${value} landed`)
    if (departure >= 0 && !isOnTop(write)) continue
    check(outcome === "committed", `1: ${value} was ${outcome}`)
    if (own.length === 1) check(after && holds(after.search, [value]), `1: ${value} is not in the link`)
  }

  const loads = has("write", "debounced", "pushed") && departure < 0
  model.everShallow ||= has("shallow")
  // The app's own shallow entry names the link that was loaded when it was made.
  model.mayLag = has("shallow") || (model.mayLag && !loads) || (model.everShallow && after?.isShallowEntry)
  if (!after) return faults
  const { q, page, note } = valuesOf(after.search)
  check(
    after.params.q === q && after.params.page === page && after.params.note === note,
    "3: params are not the link's",
  )
  if (!model.mayLag) check(after.data.q === q && after.data.page === page, "3: the data is not the link's")

  if (departure >= 0) return faults
  check(after.hash === (steps.findLast(({ hash }) => hash)?.hash ?? before.hash), "4: the hash changed")
  if (!has("anchor")) check(after.focus === "comment", "4: the focus moved")
  if (has("invalidate", "refresh", "anchor", "modal")) return faults
  const state = steps.findLast((step) => step.state)?.state ?? before.state
  check(after.state.n === state.n, "4: page.state changed")
  return faults
}

onEach(
  ({ app, browser, old }) => ["kit3", "kit2"].includes(app) && browser === "Chromium" && !old,
  (test) => {
    const walk = async (tab) => {
      await openApp(tab)
      await tab.run(installWalk, seed)
      const model = {}
      const outcomes = new Set()
      const failures = []
      for (let index = 0; index < episodes; index++) {
        const record = await tab.run(() => episode())
        for (const { outcome } of record.steps) outcomes.add(outcome)
        const faults = faultsOf(record, model)
        if (faults.length > 0) failures.push(`${index}: ${faults.join("; ")} in ${JSON.stringify(record)}`)
      }
      expect(failures.join("\n")).toBe("")
      expect([...outcomes]).toEqual(expect.arrayContaining(["committed", "cancelled"]))
    }
    test(`the four rules hold through ${episodes} episodes from seed ${seed}`, walk, 60_000 + episodes * 3000)
  },
)

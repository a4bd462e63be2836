// Users edit, switch items and leave the page, while a server answers late, fails, cancels and refuses.
import { TestClock } from "effect/testing"
import { editableResource } from "effect-url-state/svelte"
import { flushSync } from "svelte"
import { expect, test } from "vitest"
import { cell, mount, testClock } from "./harness.svelte.js"

const seeded = (seed) => {
  let state = seed * 2654435761
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return list[Math.floor((state / 2 ** 32) * list.length)]
  }
}

const drain = async () => {
  flushSync()
  for (let i = 0; i < 60; i++) await undefined
}

const faults = [
  new TypeError("Failed to fetch"),
  Object.assign(new Error(), { status: 503 }),
  AbortSignal.abort().reason,
]

test.for(Array.from({ length: 20 }, (_, seed) => seed + 1))("no edit is lost (seed %i)", async (seed) => {
  const pick = seeded(seed)
  const { runtime } = await testClock()
  const [a, b] = [`a${seed}`, `b${seed}`]
  const stored = { [a]: { name: "", notes: "", log: [] }, [b]: { name: "", notes: "", log: [] } }
  const typed = structuredClone(stored)
  const requests = []
  const overlaps = []

  const request = (id, writes, handle) =>
    new Promise((resolve, reject) => {
      if (writes && requests.some((other) => other.id === id && other.writes)) overlaps.push(id)
      requests.push({ id, writes, reject, serve: () => handle(resolve, reject) })
    })
  const load = (id) => request(id, false, (resolve) => resolve(structuredClone(stored[id])))
  // Odd seeds store the whole item, as a PUT does.
  const save = (id, { patch, value }) =>
    request(id, true, (resolve, reject) => {
      if (value.name === "bad") return reject(Object.assign(new Error(), { status: 422 }))
      stored[id] = structuredClone(seed % 2 ? value : { ...stored[id], ...patch })
      resolve(pick([undefined, structuredClone(stored[id])]))
    })

  const id = cell(a)
  const open = () => mount(() => editableResource(id.get, load, { save, autosave: 500, onSaveError() {}, runtime }))
  let page = open()
  const take = () => requests.splice(requests.indexOf(pick(requests)), 1)[0]
  const wait = (millis) => runtime.runPromise(TestClock.adjust(millis))
  const recover = async () => {
    for (let round = 0; round < 3; round++) {
      await wait(30_000)
      await drain()
      while (requests.length > 0) await drain(take().serve())
    }
  }
  const edit = (change) => {
    if (!page.state.current) return
    change(page.state.current)
    change(typed[id.get()])
  }

  const serve = () => take()?.serve()
  const steps = [
    (step) => edit((item) => (item.name = `name ${step}`)),
    (step) => edit((item) => (item.notes += step % 10)),
    (step) => edit((item) => item.log.push(step)),
    () => edit((item) => (item.name = "bad")),
    serve,
    serve,
    serve,
    () => take()?.reject(pick(faults)),
    () => wait(pick([100, 500, 5000])),
    () => id.setQuietly(pick([a, b])),
    () => void page.state.save(),
    () => void page.state.refresh(),
    () => window.dispatchEvent(new Event("online")),
  ]
  for (let step = 0; step < 150; step++) {
    await pick(steps)(step)
    await drain()
    if (page.state.current) expect(page.state.current).toEqual(typed[id.get()])
  }

  await recover()
  const refused = [a, b].filter((each) => typed[each].name === "bad")
  for (const each of refused) typed[each].name = stored[each].name
  expect([stored, page.state.unsaved]).toEqual([typed, refused.length > 0])

  // The server is slow but works now, and each visit adds to what the one before has not finished saving.
  for (let visit = 0; visit < 5; visit++) {
    page.unmount()
    page = open()
    await drain()
    while (!page.state.current) await drain(take().serve())
    edit((item) => item.log.push(`visit ${visit}`))
    if (pick([true, false])) await wait(500)
    edit((item) => (item.notes += "+"))
  }
  await recover()
  expect([stored, overlaps]).toEqual([typed, []])
})

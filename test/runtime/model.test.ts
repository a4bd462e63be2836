// Random interleavings against a model that knows only this: each history entry holds, for each field, the last
// write made on it that did not report "cancelled" or fail.
import { Clock, Effect, Exit, Schema } from "effect"
import { TestClock } from "effect/testing"
import { Navigation, Search, UrlState } from "effect-url-state"
import * as fc from "fast-check"
import { expect, test } from "vitest"
import { memoryHistory } from "../../src/runtime/drivers/memory.js"
import { start } from "./support.js"

const Probe = Search.make({ a: Schema.Int, b: Schema.Int, c: Schema.Int })

const step = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true })
const state = fc.nat(1)
const write = step("write", {
  state,
  field: fc.constantFrom("a", "b", "c"),
  value: fc.option(fc.nat(4), { nil: undefined }),
  debounce: fc.constantFrom(0, 0, 50, 300),
  history: fc.constantFrom("replace", "push"),
})
const steps = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: write },
    { weight: 8, arbitrary: step("wait", { millis: fc.constantFrom(0, 0, 10, 60, 130, 400) }) },
    { weight: 1, arbitrary: step("burst") },
    ...["flush", "cancel"].map((type) => step(type, { state })),
    ...["back", "forward", "link", "refuse", "throw", "fail"].map((type) => step(type)),
  ),
  { maxLength: 50, size: "max" },
)

const microtasks = Effect.promise(async () => {
  for (let turn = 0; turn < 5; turn++) await null
})
const wait = (millis) => Effect.andThen(microtasks, Effect.andThen(TestClock.adjust(millis), microtasks))

const scenario = (latency, script) => {
  const history = memoryHistory("/0?utm=a%20b")
  const troubles = []
  const calls = []
  const writes = []
  const seen = { inFlight: 0, mostInFlight: 0 }
  // Back and Forward return to older entries, so the model looks at each stay on an entry by itself.
  const stays = [{ from: history.read() }]

  const driver = {
    ...history,
    throttle: true,
    write: (url, options) =>
      Effect.gen(function* () {
        calls.push(yield* Clock.currentTimeMillis)
        seen.mostInFlight = Math.max(seen.mostInFlight, ++seen.inFlight)
        if (latency) yield* Effect.sleep(latency)
        const trouble = troubles.shift()
        if (trouble === "fail") return yield* Effect.fail("failed")
        if (trouble === "throw") throw new DOMException("", "SecurityError")
        if (!trouble) history.write(url, options)
      }).pipe(Effect.ensuring(Effect.sync(() => seen.inFlight--))),
  }

  const navigate = (move) => {
    const to = history.read()
    let moved = false
    const stop = history.subscribe(() => (moved = true))
    move()
    stop()
    if (!moved) return
    stays.at(-1).to = to
    stays.push({ from: history.read() })
  }

  return Effect.gen(function* () {
    const states = [yield* UrlState.make(Probe), yield* UrlState.make(Probe)]
    const write = function* ({ state, field, value, debounce, history }) {
      const made = { stay: stays.at(-1), field, value, outcomes: [] }
      writes.push(made)
      const record = (exit) => made.outcomes.push(Exit.isSuccess(exit) ? exit.value : "failed")
      yield* start(Effect.map(Effect.exit(states[state].update({ [field]: value }, { debounce, history })), record))
      expect((yield* states[1 - state].get)[field]).toBe(value)
    }
    for (const step of script) {
      if (step.type === "write") yield* write(step)
      else if (step.type === "wait") yield* wait(step.millis)
      else if (step.type === "flush") yield* start(Effect.ignore(states[step.state].flush))
      else if (step.type === "cancel") yield* states[step.state].cancel
      else if (step.type === "back") navigate(() => history.go(-1))
      else if (step.type === "forward") navigate(() => history.go(1))
      else if (step.type === "link") navigate(() => history.visit(`/${stays.length}?utm=a%20b`))
      else if (step.type !== "burst") troubles.push(step.type)
      else {
        for (let value = 0; value < 13; value++) {
          yield* write({ state: 0, field: "a", value, debounce: 0 })
          yield* microtasks
        }
      }
    }
    for (let turn = 0; turn < 60 && writes.some(({ outcomes }) => !outcomes[0]); turn++) yield* wait(2000)
    yield* wait(2000)
    stays.at(-1).to = history.read()
    return { writes, stays, calls, seen, shown: yield* states[0].get }
  }).pipe(Effect.provide(Navigation.layerFrom(driver)), Effect.provide(TestClock.layer()), Effect.runPromise)
}

test("whatever happens, the link holds what was reported, each write ends once, and the rate holds", async () => {
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(0, 40, 250), steps, async (latency, script) => {
      const { writes, stays, calls, seen, shown } = await scenario(latency, script)
      for (const write of writes) {
        expect(write.outcomes).toHaveLength(1)
        outcomes.add(write.outcomes[0])
      }
      for (const stay of stays) {
        const expected = { ...Probe.decode(stay.from) }
        for (const { field, value, outcomes } of writes.filter((write) => write.stay === stay)) {
          if (outcomes[0] === "committed" || outcomes[0] === "unchanged") expected[field] = value
        }
        expect(Probe.decode(stay.to)).toEqual(expected)
        expect(stay.to.split("&")[0]).toBe(stay.from.split("&")[0])
      }
      expect(shown).toEqual(Probe.decode(stays.at(-1).to))
      expect(seen.mostInFlight).toBeLessThanOrEqual(1)
      const tooSoon = calls.filter((time, last) =>
        calls.slice(0, last).some((since, first) => last - first >= 10 + Math.floor((time - since) / 120)),
      )
      expect(tooSoon).toEqual([])
    }),
    { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 400) },
  )
  expect([...outcomes].sort()).toEqual(["cancelled", "committed", "failed", "unchanged"])
}, 600_000)

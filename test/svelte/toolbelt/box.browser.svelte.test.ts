import { flushSync } from "svelte"
import { describe, expect, onTestFinished, test } from "vitest"
import { libraries, ours } from "./libraries.js"

function record(read) {
  const seen = []
  onTestFinished(
    $effect.root(() => {
      $effect(() => {
        seen.push(read())
      })
    }),
  )
  flushSync()
  return seen
}

describe.each(libraries)("%s", (_name, library) => {
  const { box, unbox } = library

  test("each member of box is also exported by a name of its own", () => {
    const { boxWith, boxFrom, boxFlatten, toReadonlyBox, isBox, isWritableBox } = library
    const members = { with: boxWith, from: boxFrom, flatten: boxFlatten, readonly: toReadonlyBox, isBox, isWritableBox }
    expect({ ...box }).toEqual(members)
  })

  test("an object whose prototype has the two symbols is a writable box", () => {
    const prototype = { current: 1 }
    const counter = Object.create(prototype)
    prototype[library.BoxSymbol] = true
    expect([unbox(counter), box.isWritableBox(counter)]).toEqual([1, false])
    prototype[library.isWritableSymbol] = true
    expect(box.isWritableBox(counter)).toBe(true)
  })

  test.each(["box", "simpleBox"])("a %s wakes its readers when it is assigned or mutated", (make) => {
    const genres = library[make](["Drama"])
    const seen = record(() => genres.current.join())
    flushSync(() => genres.current.push("Horror"))
    genres.current = []
    flushSync()
    expect(seen).toEqual(["Drama", "Drama,Horror", ""])
  })

  test("box.with stays in sync with outside state both ways", () => {
    let page = $state(1)
    const boxed = box.with(
      () => page,
      (value) => (page = value),
    )
    const seen = record(() => [page, boxed.current])
    flushSync(() => (page = 2))
    flushSync(() => (boxed.current = 3))
    expect(seen.map(String)).toEqual(["1,1", "2,2", "3,3"])
  })

  test("a writable box.with wakes its readers only when its value changes", () => {
    let page = $state(1)
    const isFirst = box.with(
      () => page === 1,
      () => (page = 1),
    )
    const seen = record(() => isFirst.current)
    flushSync(() => (page = 2))
    flushSync(() => (page = 3))
    expect(seen).toEqual([true, false])
  })

  test.each([
    ["box.with a getter", (source) => box.with(() => source.current)],
    ["box.from a getter", (source) => box.from(() => source.current)],
    ["box.readonly", (source) => box.readonly(source)],
  ])("%s follows its source and refuses assignment", (_how, make) => {
    const source = box(1)
    const view = make(source)
    const seen = record(() => view.current)
    flushSync(() => (source.current = 2))
    expect(seen).toEqual([1, 2])
    expect(() => (view.current = 9)).toThrow(TypeError)
    expect([box.isBox(view), box.isWritableBox(view)]).toEqual([true, false])
  })

  test("a box that already fits is handed back", () => {
    const [writable, readable] = [box(), box.with(() => 1)]
    expect(box.from(writable)).toBe(writable)
    expect(box.from(readable)).toBe(readable)
    expect(box.readonly(readable)).toBe(readable)
  })

  test.each([[0], [null], [undefined], ["a"], [{ current: 1 }]])("%j is no box, until box.from wraps it", (value) => {
    expect([box.isBox(value), box.isWritableBox(value)]).toEqual([false, false])
    expect(unbox(value)).toBe(value)
    expect(box.isWritableBox(box.from(value))).toBe(true)
    expect(box.from(value).current).toEqual(value)
  })

  test("unbox opens one layer", () => {
    const inner = () => 1
    expect([unbox(inner), unbox(box(2)), unbox(box(inner))]).toEqual([1, 2, inner])
  })

  test("box.flatten reads and writes through each box and keeps the rest", () => {
    const page = box(1)
    const flat = box.flatten({ page, offset: box.with(() => page.current * 10), size: 10 })
    const seen = record(() => flat.offset)
    flushSync(() => (flat.page = 4))
    expect([page.current, flat.size, seen]).toEqual([4, 10, [10, 40]])
    expect(() => (flat.offset = 0)).toThrow(TypeError)
  })
})

test("any object with the two registered brands is a writable box", () => {
  const field = {
    [Symbol.for("effect-url-state/box")]: true,
    [Symbol.for("effect-url-state/writable-box")]: true,
    current: 1,
  }
  expect(ours.box.from(field)).toBe(field)
  ours.box.flatten({ field }).field = 2
  expect(ours.unbox(field)).toBe(2)
})

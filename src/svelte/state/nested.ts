/** Turns a change inside a value, such as `params.tags.push("x")`, into an assignment of the whole value. */
import { untrack } from "svelte"
import { copy, isStruct } from "../../codec/internal.js"
import type { MountGuard } from "./mounting.svelte.js"
import { areAlike, conform, entriesOf, equal, fill, isBranch, mapBranch, put } from "./tree.js"

type Method = (...args: Array<unknown>) => unknown

interface Owner {
  /** The field's value. Reading it subscribes to the field. */
  value(): unknown
  assign(value: unknown): void
  readonly guard: MountGuard
}

const mutators = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set.*)$/

/**
 * A private copy of a field's value, handed out through views. The copy is changed in place, so that a view, and the
 * row that is keyed by it, lasts for as long as its item is in the value.
 */
export class Mirror {
  readonly #owner: Owner
  /** The value that `#root` is a copy of. */
  #source: unknown
  #root: unknown
  readonly #proxies = new WeakMap<object, object>()
  /** Reading a date, set or map subscribes to nothing, so each change gives new ones for `$derived` to notice. */
  #builtIns = new WeakMap<object, object>()
  readonly #branches = new WeakMap<object, object>()
  /** What took the place of a branch, for those who write through a view that they kept. */
  readonly #successors = new WeakMap<object, object>()

  constructor(owner: Owner) {
    this.#owner = owner
  }

  get view(): unknown {
    this.#catchUp()
    return this.#viewOf(this.#root)
  }

  #catchUp(): void {
    const value = this.#owner.value()
    if (value === this.#source || !isBranch(value)) return
    this.#source = value
    this.#root = this.#reuse(this.#root, value)
  }

  /** A copy of `next` that keeps those parts of `old` that are still in it. `old` itself stays as it is. */
  #reuse(old: unknown, next: unknown): unknown {
    if (!areAlike(old, next)) return copy(next)
    if (equal(old, next)) return old
    const children = new Map(entriesOf(old as object))
    const sameItem = (item: unknown): unknown => {
      if (!isBranch(item)) return item
      for (const [index, child] of children) {
        if (!equal(child, item)) continue
        children.delete(index)
        return child
      }
      return copy(item)
    }
    const made = mapBranch(next as object, (child, key) =>
      Array.isArray(next) ? sameItem(child) : this.#reuse(children.get(key), child),
    )
    this.#successors.set(old as object, made)
    return made
  }

  /** What is put into the value is copied, but for what came out of it. */
  #adopt(value: unknown): unknown {
    if (!isBranch(value)) return value
    return this.#branches.get(value) ?? mapBranch(value, (child) => this.#adopt(child))
  }

  /** Changes a branch and assigns the result. A change that the field refuses is undone. */
  #change(held: object, change: (branch: object) => unknown): unknown {
    return untrack(() => {
      this.#catchUp()
      let branch = held
      while (this.#successors.has(branch)) branch = this.#successors.get(branch)!
      const before = this.#owner.value()
      const entries = entriesOf(branch)
      const result = change(branch)
      // An item that has left the value changes alone, as it would in `$state`.
      if (equal(this.#root, before)) return result
      this.#builtIns = new WeakMap()
      this.#owner.assign(copy(this.#root))
      const after = this.#owner.value()
      if (after === before) {
        fill(branch, entries)
      } else if (isBranch(after)) {
        this.#source = after
        this.#root = conform(this.#root, after)
        if (held !== branch) fill(held, entriesOf(branch))
      }
      return result
    })
  }

  /** A whole method is one write: halfway through a sort or a splice, the value might not pass its checks. */
  #call(held: object, name: string, args: Array<unknown>): unknown {
    const result = this.#change(held, (branch) =>
      (Reflect.get(branch, name) as Method).apply(
        branch,
        args.map((arg) => this.#adopt(arg)),
      ),
    )
    return name === "splice" ? (result as Array<unknown>).map((item) => this.#viewOf(item)) : this.#viewOf(result)
  }

  #viewOf(value: unknown): unknown {
    if (!isBranch(value)) return value
    const isPlain = Array.isArray(value) || isStruct(value)
    const views = isPlain ? this.#proxies : this.#builtIns
    let view = views.get(value)
    if (!view) {
      view = isPlain ? this.#proxy(value) : this.#builtIn(value)
      views.set(value, view)
      this.#branches.set(view, value)
    }
    return view
  }

  /** A proxy would lack the internal slots that Intl and structuredClone read. */
  #builtIn(branch: object): object {
    const view = mapBranch(branch, (child) => this.#viewOf(child))
    const prototype = Object.getPrototypeOf(branch) as Record<string, Method>
    for (const name of Object.getOwnPropertyNames(prototype).filter((name) => mutators.test(name))) {
      const value: Method = (...args) => {
        const before = untrack(() => this.#owner.value())
        const result = this.#call(branch, name, args)
        if (untrack(() => this.#owner.value()) !== before) prototype[name]!.apply(view, args)
        return result
      }
      Object.defineProperty(view, name, { value })
    }
    return view
  }

  #proxy(branch: object): object {
    const { guard } = this.#owner
    return new Proxy(branch, {
      get: (_, key, receiver) => {
        this.#owner.value()
        const child: unknown = Reflect.get(branch, key, receiver)
        if (typeof key === "string") guard.noteRead(child)
        if (typeof child === "function" && Array.isArray(branch) && mutators.test(String(key))) {
          return (...args: Array<unknown>) => this.#call(branch, key as string, args)
        }
        return Object.hasOwn(branch, key) ? this.#viewOf(child) : child
      },
      has: (_, key) => {
        this.#owner.value()
        return Reflect.has(branch, key)
      },
      ownKeys: () => {
        this.#owner.value()
        return Reflect.ownKeys(branch)
      },
      set: (_, key, value) => {
        const before: unknown = Reflect.get(branch, key)
        guard.assign(before, value, {
          write: () => this.#change(branch, (current) => put(current, key, this.#adopt(value))),
          preview: () => {
            const existed = Object.hasOwn(branch, key)
            put(branch, key, this.#adopt(value))
            return () => (existed ? put(branch, key, before) : Reflect.deleteProperty(branch, key))
          },
        })
        return true
      },
      deleteProperty: (_, key) => {
        this.#change(branch, (current) => Reflect.deleteProperty(current, key))
        return true
      },
    })
  }
}

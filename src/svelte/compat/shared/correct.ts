/** The writes that these libraries make by themselves: filling in defaults, and removing what is invalid. */
import { untrack } from "svelte"
import type { WriteOptions } from "../../../runtime/internal/options.js"
import type { Values } from "../../../codec/internal.js"
import type { Search } from "../../../codec/Search.js"
import type { Connection } from "./connection.svelte.js"

/** For a write that the user did not ask for. */
export const quietly: WriteOptions = { history: "replace", debounce: 0, scroll: false }

/** Writes the patch that `needed` gives, whenever that is not empty. Svelte tracks what `needed` reads. */
export const keepCorrected = (connection: Connection, search: Search, needed: () => Values): void => {
  // A router may refuse the write, and the need then comes back. Trying again would never end.
  let tried: string | undefined
  connection.effect(() => {
    const patch = needed()
    const link = untrack(() => connection.link)
    if (Object.keys(patch).length === 0 || link === tried) return
    tried = link
    void connection.write(search, patch, quietly).then((outcome) => {
      if (outcome === "committed") tried = undefined
    })
  })
}

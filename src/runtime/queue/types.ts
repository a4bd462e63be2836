import type * as Context from "effect/Context"
import type { Driver } from "../drivers/driver.js"
import type { Batch } from "./batch.js"
import type { Outcome, QueuedWrite, Write } from "./write.js"

/** Called whenever the link may have changed, and told whether the user has left. */
export type Listener = (link: string, navigated: boolean) => void

export interface Queue {
  readonly driver: Driver
  /** The link as it will be once every write has landed. Has no side effect. */
  link(): string
  /** Catches up with a change of the link that the driver did not report. */
  sync(): void
  /** Time and logs come from `context`, where it has them. */
  add(write: Write, context?: Context.Context<never>): void
  /** Sends what is pending without waiting, and reports how that ends. */
  flush(settle: Write["settle"]): void
  /** Whether the link's text for these keys is provisional: a write to them is not settled, or no load has seen it. */
  touches(keys: ReadonlyArray<string>): boolean
  /** Drops the writes of this owner that have not been sent. */
  cancel(owner: object): Outcome
  subscribe(listener: Listener): () => void
  close(): void
}

export type State =
  /** Nothing is with the driver. Pending writes wait for their debounce and for the rate limit. */
  | { readonly name: "waiting"; readonly batch?: undefined }
  /** One batch is with the driver, and later writes wait for its answer. */
  | { readonly name: "sending"; readonly batch: Batch }
  /** Someone else's navigation is under way. Nothing is sent, and its end decides what becomes of the writes. */
  | {
      readonly name: "suspended"
      /** The batch that it interrupted, until the driver answers for that. */
      readonly batch: Batch | undefined
      /** The writes from before it began. */
      readonly earlier: ReadonlySet<QueuedWrite>
      readonly until: "it ends" | "the page is used"
    }
  | { readonly name: "closed"; readonly batch?: undefined }

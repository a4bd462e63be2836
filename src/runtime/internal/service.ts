/** The service's key and its one constructor, apart from `Navigation` so that a bundle gets only the layer it uses. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Driver } from "../drivers/driver.js"
import { makeQueue } from "../queue/queue.js"
import type { Queue } from "../queue/types.js"

export interface Service {
  /** The current link (path, query and hash), with the writes that are still pending. */
  readonly url: Effect.Effect<string>
}

export const key = "effect-url-state/Navigation"

/** The type that the class `Navigation` has. */
type Navigation = Context.ServiceClass.Shape<typeof key, Service>

export const Key: Context.Service<Navigation, Service> = Context.Service<Navigation, Service>(key)

export const queueOf = (service: Service): Queue => (service as Service & { readonly queue: Queue }).queue

const NameKey: unique symbol = Symbol.for("effect-url-state/layer name")

/** Each build of the layer makes its own driver and queue. Layers of one `name` are one, in any copy of this package. */
export const layerOf = (makeDriver: () => Driver, name?: string): Layer.Layer<Navigation> => {
  const open = Effect.map(Effect.context(), (context) => {
    const queue = makeQueue(makeDriver(), context)
    return { queue, url: Effect.sync(() => queue.link()) }
  })
  const service = Effect.acquireRelease(open, ({ queue }) => Effect.sync(() => queue.close()))
  return Object.assign(Layer.effect(Key, service), { [NameKey]: name })
}

/** What tells this layer from others. */
export const identityOf = (layer: Layer.Layer<Navigation>): object | string =>
  (layer as { readonly [NameKey]?: string })[NameKey] ?? layer

/** The browser's side of the JSON endpoints. */
import { ManagedRuntime } from "effect"
import { Api } from "effect-url-state/api"
import { WatchList } from "./watch-list/schema.js"

// Resources fetch nothing on the server, so requests there share no state through this runtime.
export const runtime = ManagedRuntime.make(Api.layer({ baseUrl: "/api", timeout: "10 seconds", retries: 2 }))

export const lists = Api.collection("lists", { item: WatchList })

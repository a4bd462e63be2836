import { ManagedRuntime, Schema } from "effect"
import { Api } from "effect-url-state/api"
import { mount } from "svelte"
import WatchList from "../../svelte/resource/WatchList.svelte"

const query = new URLSearchParams(location.search)
const item = Schema.Struct({ id: Schema.String, name: Schema.String })
const props = {
  id: query.get("id"),
  lists: Api.collection("lists", { item }),
  runtime: ManagedRuntime.make(Api.layer({ baseUrl: query.get("api") })),
}
mount(WatchList, { target: document.body, props })

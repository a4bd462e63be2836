import { useUrlState } from "effect-url-state/svelte"
import { TestNavigation } from "effect-url-state/testing"
import { flushSync } from "svelte"
import { onTestFinished } from "vitest"

/** Binds a Search outside any component. `link` gives the link once every write has landed. */
export const open = (search, start = "/", options = {}, inside = (_params, _url) => {}) => {
  const navigation = TestNavigation.make(start)
  let params, url
  const stop = $effect.root(() => {
    ;[params, url] = useUrlState(search, { navigation: navigation.layer, ...options })
    inside(params, url)
  })
  flushSync()
  onTestFinished(stop)
  const link = async () => {
    await url.flush()
    return decodeURIComponent(navigation.url)
  }
  return { params, url, navigation, stop, link }
}

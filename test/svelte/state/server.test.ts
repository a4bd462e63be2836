import { Navigation } from "effect-url-state"
import { render } from "svelte/server"
import { expect, test } from "vitest"
import Pager from "./Pager.svelte"
import Provider from "./Provider.svelte"

test("each render shows the link of the layer that it is given, and without one the defaults", () => {
  for (const page of [3, 4]) {
    const { body } = render(Provider, { props: { navigation: Navigation.layerStatic(`/films?page=${page}`) } })
    expect(body).toContain(`Page ${page}<`)
    expect(body).toContain(`href="/films?page=${page + 1}"`)
  }
  expect(render(Pager).body).toContain("Page 1<")
})

test("an issue's quote of the link stays text in the page", () => {
  const { body } = render(Provider, { props: { navigation: Navigation.layerStatic("/?page=<script>") } })
  expect(body).toContain('page: "&lt;script>" is not a number')
})

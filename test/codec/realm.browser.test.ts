import { Schema as S } from "effect"
import { Search } from "effect-url-state"
import { expect, onTestFinished, test } from "vitest"

test("a URL, its params and a Request from another frame are read", () => {
  const frame = document.body.appendChild(document.createElement("iframe"))
  onTestFinished(() => frame.remove())
  const url = new frame.contentWindow.URL("https://films.test/?size[w]=3")
  const { decode } = Search.make({ size: S.Struct({ w: S.Int }) })

  expect(url).not.toBeInstanceOf(URL)
  for (const input of [url, url.searchParams, new frame.contentWindow.Request(url)]) {
    expect(decode(input)).toEqual({ size: { w: 3 } })
  }
})

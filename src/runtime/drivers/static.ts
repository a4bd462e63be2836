import type { Driver } from "./driver.js"
import { resolveLink } from "./link.js"

export const staticDriver = (url: string | URL): Driver => {
  const link = resolveLink(url)
  return {
    throttle: false,
    read: () => link,
    write() {
      throw new Error("a request's link cannot change. Redirect instead.")
    },
    subscribe: () => () => {},
  }
}

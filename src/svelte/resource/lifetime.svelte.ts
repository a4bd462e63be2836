/**
 * Tells whether the calling component is alive in a browser, which is the only time that a resource may fetch.
 * `onEnd` must not rely on `$state`: while a component is torn down, that reads as it was before the last change.
 */
export const lifetime = (onEnd: () => void): (() => boolean) => {
  let alive = false
  // This never runs on the server, and in a browser it runs before the rest of the component's script.
  $effect.pre(() => {
    alive = true
    return () => {
      alive = false
      onEnd()
    }
  })
  return () => alive
}

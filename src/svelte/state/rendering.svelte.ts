/** Whether this runs inside a component's set-up or an effect, as opposed to an event handler or a module. */
export const isRendering = (): boolean => {
  // Svelte has no test for this, but lets an effect be made only inside another.
  try {
    $effect.pre(() => {})
    return true
  } catch {
    return false
  }
}

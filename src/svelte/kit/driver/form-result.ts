/** To SvelteKit a write is a navigation, which clears `form`. This brings it back. */
import { applyAction } from "$app/forms"
import { page } from "$app/state"

export interface FormResult {
  readonly data: Record<string, unknown>
  readonly status: number
}

const readFormResult = (): FormResult | undefined => {
  const data = page.form as FormResult["data"] | null | undefined
  return data === null || data === undefined ? undefined : { data, status: page.status }
}

/** An invalidation sets `page.form` to null, though the page still shows its `form`. An action with no data does not. */
export const latestFormResult = (known: FormResult | undefined): FormResult | undefined =>
  page.form === null ? known : readFormResult()

export const restoreFormResult = async (result: FormResult | undefined): Promise<void> => {
  if (!result || page.error || readFormResult()) return
  // Unlike a success, a failure leaves the focus alone. Its data and status are shown as they are.
  await applyAction({ type: "failure", ...result, location: location.href })
}

/** What the controls in the page tell about themselves. */

/** The elements that match, also those inside open shadow roots. */
const findAll = <E extends Element>(selector: string, root: ParentNode = document): Array<E> => [
  ...root.querySelectorAll<E>(selector),
  ...[...root.querySelectorAll("*")].flatMap(({ shadowRoot }) => (shadowRoot ? findAll<E>(selector, shadowRoot) : [])),
]

/** The value that Svelte keeps for an option, which need not be text. */
export const optionValue = (option: HTMLOptionElement): unknown => ("__value" in option ? option.__value : option.value)

/** Whether an input shows what the browser made of its `value` attribute, and so nothing that the user typed. */
const showsItsAttribute = (input: HTMLInputElement): boolean => {
  const unedited = document.createElement("input")
  for (const name of ["min", "max", "step", "multiple", "type", "value"]) {
    if (input.hasAttribute(name)) unedited.setAttribute(name, input.getAttribute(name)!)
  }
  unedited.value = input.defaultValue
  return unedited.value === input.value
}

/** Whether the user has changed a control since the server rendered it. */
export const isEdited = (control: HTMLInputElement | HTMLSelectElement): boolean => {
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options]
    if (control.multiple || options.some((option) => option.defaultSelected)) {
      return options.some((option) => option.selected !== option.defaultSelected)
    }
    return control.selectedIndex > options.findIndex((option) => !option.disabled)
  }
  const isChecked = control.type === "checkbox" || control.type === "radio"
  return isChecked ? control.checked !== control.defaultChecked : !showsItsAttribute(control)
}

// A control assigns once as it mounts. After that, the same value is someone else's.
const accountedFor = new WeakSet<Element>()

const accountFor = (controls: ReadonlyArray<Element>): boolean => {
  const control = controls.find((control) => !accountedFor.has(control))
  if (control) accountedFor.add(control)
  return control !== undefined
}

/** Whether a `<select>` that Svelte has given no value yet has fallen on this option. */
export const isFirstOption = (value: unknown): boolean =>
  accountFor(
    findAll<HTMLSelectElement>("select").filter((select) => {
      const option = select.options[select.selectedIndex]
      return !("__value" in select) && option !== undefined && optionValue(option) === value
    }),
  )

const withoutSpace = (text: string): string => text.replace(/\s/g, "")

/**
 * Whether an input has put `value` in the place of one that it cannot show: nothing for a bad date, the nearest step
 * for a slider. `given` is the text that it was rendered with, where that is known.
 */
export const isSubstitute = (value: unknown, given?: string): boolean =>
  accountFor(
    findAll<HTMLInputElement>("input:not([type=checkbox], [type=radio], [type=file])").filter((input) => {
      const { defaultValue } = input
      const shows = typeof value === "number" ? input.valueAsNumber === value : input.value === (value ?? "")
      const wasGiven = given === undefined || defaultValue === "" || withoutSpace(defaultValue) === withoutSpace(given)
      return shows && wasGiven && input.value !== defaultValue && showsItsAttribute(input)
    }),
  )

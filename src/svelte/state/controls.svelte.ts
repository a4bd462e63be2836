/** How each type of control shows a field and enters it. */
import { type Field, Form } from "../../codec/internal.js"
import type { Issue } from "../../codec/Search.js"
import { optionValue } from "./dom.js"
import { equal } from "./tree.js"

/** A field as its controls see it. */
export interface Host {
  readonly field: Field
  value(): unknown
  issue(): Issue | undefined
  /** What was last entered in this format, until a change from elsewhere. */
  draft<Entry>(format: Form.Format<Entry>): { readonly entry: Entry } | undefined
  enter<Entry>(format: Form.Format<Entry>, entry: Entry): void
}

/** What differs from one type of control to the next. */
export interface Kind<Element> {
  readonly attributes: object
  readonly event: "oninput" | "onchange"
  /** Writes what the element holds. */
  read(element: Element): void
  /** Keeps the element in step, from inside an effect. */
  sync(element: Element): void | (() => void)
  /** Makes the field's default what a reset of the form leaves in the element. */
  prepareReset(element: Element): void
}

export const shownIn = <Entry>(host: Host, format: Form.Format<Entry>): Entry => {
  const draft = host.draft(format)
  return draft ? draft.entry : format.show(host.field, host.value())
}

export const typed = (host: Host, type: string, format: Form.Format<string>): Kind<HTMLInputElement> => ({
  attributes: {
    type,
    get value() {
      return shownIn(host, format)
    },
  },
  event: "oninput",
  read: (input) => host.enter(format, input.value),
  // A slider clamps a value that is set before its `max`.
  sync(input) {
    const text = shownIn(host, format)
    if (input.value !== text) input.value = text
    // By default the browser takes whole minutes only, and would refuse to send the form.
    if (type === "datetime-local" && /:.*:/.test(text)) input.step ||= "any"
  },
  prepareReset(input) {
    input.defaultValue = format.show(host.field, host.field.fallback())
  },
})

const checkable = (
  host: Host,
  { type, value }: { type: string; value: string },
  isOn: (value: unknown) => boolean,
  next: (input: HTMLInputElement) => unknown,
): Kind<HTMLInputElement> => {
  const isChecked = (): boolean => {
    const shown = shownIn(host, Form.valueFormat)
    return isOn(shown === undefined ? host.field.fallback() : shown)
  }
  return {
    attributes: {
      type,
      value,
      get checked() {
        return isChecked()
      },
    },
    event: "onchange",
    read(input) {
      if (input.checked || type === "checkbox") host.enter(Form.valueFormat, next(input))
    },
    sync(input) {
      input.checked = isChecked()
    },
    prepareReset(input) {
      input.defaultChecked = isOn(host.field.fallback())
    },
  }
}

export const toggle = (host: Host): Kind<HTMLInputElement> => {
  const { field } = host
  // Unchecked, it gives what a form that is sent gives: no key, where that does not mean true.
  const off = field.fallback() === undefined ? undefined : false
  const value = Form.textsOf(field, true)[0] || "true"
  return checkable(host, { type: "checkbox", value }, Boolean, ({ checked }) => checked || off)
}

export const member = (host: Host, own: unknown): Kind<HTMLInputElement> => {
  const { field } = host
  const next = (input: HTMLInputElement): unknown => {
    const others = Form.membersOf(shownIn(host, Form.valueFormat)).filter((item) => !equal(item, own))
    if (!input.checked) return Form.collect(field, others)
    // In the order of the page, so that the same choice gives the same link.
    const boxes = [...(input.getRootNode() as ParentNode).querySelectorAll("input")]
    const later = boxes.slice(boxes.indexOf(input)).filter(({ name }) => name === input.name)
    const texts = new Set(later.map(({ value }) => value))
    const index = others.findIndex((item) => texts.has(Form.memberText(field, item)))
    return Form.collect(field, others.toSpliced(index < 0 ? others.length : index, 0, own))
  }
  const isOn = (value: unknown): boolean => Form.membersOf(value).some((item) => equal(item, own))
  return checkable(host, { type: "checkbox", value: Form.memberText(field, own) }, isOn, next)
}

export const radio = (host: Host, own: unknown): Kind<HTMLInputElement> => {
  const value = Form.textsOf(host.field, own).join()
  const isOn = (shown: unknown): boolean => equal(shown, own === undefined ? host.field.fallback() : own)
  return checkable(host, { type: "radio", value }, isOn, () => own)
}

export const select = (host: Host, multiple: boolean): Kind<HTMLSelectElement> => {
  const { field } = host
  const format: Form.Format = multiple ? Form.optionsFormat : Form.optionFormat
  // Svelte selects an option by identity, and the options may hold values or their texts.
  let options: ReadonlyArray<unknown> = $state.raw([])

  const means = (option: unknown, value: unknown): boolean => {
    if (multiple) {
      return Form.membersOf(value).some((item) => equal(item, option) || Form.memberText(field, item) === option)
    }
    const issues: Array<Issue> = []
    const meant = format.parse(field, option, issues)
    return issues.length === 0 && equal(meant ?? field.fallback() ?? undefined, value ?? undefined)
  }
  const chosen = (): unknown => {
    const draft = host.draft(format)
    if (draft) return draft.entry
    const matches = options.filter((option) => means(option, host.value()))
    if (matches.length === 0) return format.show(field, host.value())
    return multiple ? matches : matches[0]
  }

  return {
    attributes: {
      multiple,
      get value() {
        return chosen()
      },
    },
    event: "onchange",
    read(element) {
      const values = [...element.options].filter(({ selected }) => selected).map(optionValue)
      host.enter(format, multiple ? values : values[0])
    },
    sync(element) {
      const list = (): void => {
        options = [...element.options].map(optionValue)
      }
      list()
      const observer = new MutationObserver(list)
      observer.observe(element, { childList: true, subtree: true, attributeFilter: ["value"] })
      return () => observer.disconnect()
    },
    prepareReset(element) {
      for (const option of element.options) option.defaultSelected = means(optionValue(option), field.fallback())
    },
  }
}

/** The attributes that `field.as` gives. */
import { untrack } from "svelte"
import { createAttachmentKey } from "svelte/attachments"
import { copy, type Field, Form } from "../../codec/internal.js"
import { type Host, type Kind, member, radio, select, toggle, typed } from "./controls.svelte.js"
import { type Control, noteEarlyEdits, takeEarlyEdit } from "./early-edits.js"
import { equal } from "./tree.js"

const mistake = ({ name }: Field, cause: string): Error => new Error(`url.fields.${name}.as: ${cause}.`)

/** What a hidden input sends. With no value that is nothing, since an empty text can be a value. */
const hiddenEntry = (field: Field, value: unknown): { name: string; text: string | undefined } => {
  if (value === undefined) return { name: field.key, text: undefined }
  const texts = Form.textsOf(field, value)
  if (texts.length === 0 && !Form.isCollection(value)) {
    return { name: Form.memberKey(field), text: Form.memberText(field, value) }
  }
  // Only in brackets does an empty text add no member to those that checkboxes send.
  if (Form.isCollection(value) && Form.membersOf(value).length === 0) return { name: `${field.key}[]`, text: "" }
  if (texts.length > 1) throw mistake(field, 'a hidden input holds one item. Give each its own: as("hidden", item)')
  return { name: field.key, text: texts[0] }
}

const hidden = (host: Host, given: ReadonlyArray<unknown>): object => {
  const entry = (): ReturnType<typeof hiddenEntry> =>
    hiddenEntry(host.field, given.length > 0 ? given[0] : host.value())
  return {
    type: "hidden",
    get name() {
      return entry().name
    },
    get value() {
      return entry().text ?? ""
    },
    get disabled() {
      return entry().text === undefined
    },
  }
}

const kindOf = (host: Host, type: string, given: ReadonlyArray<unknown>): Kind<never> => {
  switch (type) {
    case "text":
    case "search":
    case "number":
    case "range":
      return typed(host, type, Form.textFormat)
    case "date":
      return typed(host, type, Form.dateFormat)
    case "datetime-local":
      return typed(host, type, Form.dateTimeFormat)
    case "checkbox":
      return given.length > 0 ? member(host, given[0]) : toggle(host)
    case "radio":
      if (given.length === 0) throw mistake(host.field, 'a radio button needs its value: as("radio", value)')
      return radio(host, given[0])
    case "select":
    case "select multiple":
      return select(host, type === "select multiple")
    default:
      throw mistake(host.field, `"${type}" is not a type of control`)
  }
}

/** A reset is entered like a draft, so that it is tried again if a cross-field check refuses it. No control shows it. */
const resetFormat: Form.Format = { show: () => undefined, parse: () => undefined }
const attachmentKey = createAttachmentKey()

/** The attributes of a control. They are getters, so one object serves for as long as the control does. */
const attributesOf = (host: Host, type: string, given: ReadonlyArray<unknown>): object => {
  const kind = kindOf(host, type, given) as Kind<Control>
  const isMember = type === "select multiple" || (type === "checkbox" && given.length > 0)
  const name = isMember ? Form.memberKey(host.field) : host.field.key
  noteEarlyEdits(name)

  const attach = (element: Control): (() => void) => {
    untrack(() => {
      if (takeEarlyEdit(element)) kind.read(element)
    })
    $effect(() => kind.sync(element))
    // On the root, where a handler on the form has had its chance to prevent the reset.
    const root = element.getRootNode()
    const onreset = (event: Event): void => {
      if (event.target !== element.form || event.defaultPrevented) return
      kind.prepareReset(element)
      host.enter(resetFormat, "reset")
    }
    root.addEventListener("reset", onreset)
    return () => root.removeEventListener("reset", onreset)
  }

  const common = {
    name,
    get "aria-invalid"() {
      return host.issue() ? "true" : undefined
    },
    [kind.event]: (event: Event) => kind.read(event.currentTarget as Control),
    [attachmentKey]: attach,
  }
  return Object.defineProperties(common, Object.getOwnPropertyDescriptors(kind.attributes))
}

/** `as` for one field. The same arguments give the same object, or Svelte would set the control up at each render. */
export const makeControls = (host: Host): ((type: string, given: ReadonlyArray<unknown>) => object) => {
  const made = new Map<string, Array<{ readonly given: ReadonlyArray<unknown>; readonly attributes: object }>>()
  return (type, given) => {
    if (type === "hidden") return hidden(host, given)
    // A table may have a checkbox in each of a thousand rows, so only those with the same text are compared.
    const [value] = given
    const key = typeof value === "string" || typeof value === "number" ? `${type} ${value}` : type
    const alike = made.get(key) ?? []
    const known = alike.find((control) => equal(control.given, given))
    if (known) return known.attributes
    const own = copy(given)
    const attributes = untrack(() => attributesOf(host, type, own))
    made.set(key, [...alike, { given: own, attributes }])
    return attributes
  }
}

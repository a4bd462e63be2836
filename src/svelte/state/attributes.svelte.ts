/** The attributes that `field.as` gives. */
import { untrack } from "svelte"
import { createAttachmentKey } from "svelte/attachments"
import {
  dateFormat,
  dateTimeFormat,
  type Format,
  isCollection,
  memberText,
  textFormat,
  textsOf,
} from "../../codec/search/entries.js"
import type { Field } from "../../codec/search/field.js"
import { type Host, type Kind, member, radio, select, toggle, typed } from "./controls.svelte.js"
import { type Control, noteEarlyEdits, takeEarlyEdit } from "./early-edits.js"

const mistake = ({ name }: Field, cause: string): Error => new Error(`url.fields.${name}.as: ${cause}.`)

const hidden = (host: Host, given: ReadonlyArray<unknown>): object => {
  const { field } = host
  const text = (): string | undefined => {
    const value = given.length > 0 ? given[0] : host.value()
    const texts = textsOf(field, value)
    if (texts.length === 0 && value !== undefined && !isCollection(value)) return memberText(field, value)
    if (texts.length > 1) throw mistake(field, 'a hidden input holds one item. Give each its own: as("hidden", item)')
    return texts[0]
  }
  return {
    name: field.key,
    type: "hidden",
    get value() {
      return text() ?? ""
    },
    // With no value there is nothing to send: an empty text would be a value.
    get disabled() {
      return text() === undefined
    },
  }
}

const kindOf = (host: Host, type: string, given: ReadonlyArray<unknown>): Kind<never> => {
  switch (type) {
    case "text":
    case "search":
    case "number":
    case "range":
      return typed(host, type, textFormat)
    case "date":
      return typed(host, type, dateFormat)
    case "datetime-local":
      return typed(host, type, dateTimeFormat)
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

const resetFormat: Format = { show: () => "value", parse: () => undefined }
const attachmentKey = createAttachmentKey()

/** The attributes of a control. They are getters, so one object serves for as long as the control does. */
export const attributesOf = (host: Host, type: string, given: ReadonlyArray<unknown>): object => {
  if (type === "hidden") return hidden(host, given)
  const kind = kindOf(host, type, given) as Kind<Control>
  noteEarlyEdits(host.field.key)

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
    name: host.field.key,
    get "aria-invalid"() {
      return host.issue() ? "true" : undefined
    },
    [kind.event]: (event: Event) => kind.read(event.currentTarget as Control),
    [attachmentKey]: attach,
  }
  return Object.defineProperties(common, Object.getOwnPropertyDescriptors(kind.attributes))
}

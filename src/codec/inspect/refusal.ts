import { EncodeError } from "../errors.js"
import { unreadable } from "../search/field.js"
import { asynchronous, threw } from "../spelling/parser.js"

/** Why `write` was refused, if the law allows that. A codec that throws or cannot read its own text is at fault. */
export const lawfulRefusal = (write: () => unknown): string | undefined => {
  try {
    write()
  } catch (error) {
    if (!(error instanceof EncodeError)) return undefined
    const broken = [unreadable, threw, asynchronous].some((cause) => error.message.includes(cause))
    if (error.reason === "TooLarge" || !broken) return error.message.slice(0, -1)
  }
}

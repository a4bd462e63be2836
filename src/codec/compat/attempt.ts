import { faultOf } from "../spelling/parser.js"
import type { Fault } from "../spelling/spelling.js"

/** Runs a user's function. What it throws becomes a `Fault`. */
export const attempt = <A>(run: () => A): A | Fault => {
  try {
    return run()
  } catch (error) {
    return faultOf(error)
  }
}

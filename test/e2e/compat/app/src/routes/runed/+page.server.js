import { validateSearchParams } from "effect-url-state/compat/runed"
import { schema } from "../../films.js"

export const load = ({ url }) => ({
  query: validateSearchParams(url, schema).searchParams.toString(),
  run: crypto.randomUUID(),
})

/** Fields that go from one query into another that lacks them. */
import type { Codec } from "./codec.js"
import { respell } from "./plan.js"

/** The names of the fields that the query `from` has and `to` does not. */
export const missingFrom = (codec: Codec, from: string, to: string): Array<string> => {
  const [source, target] = [codec.read(from), codec.read(to)]
  return codec.fields.filter((_, index) => source.raws[index] && !target.raws[index]).map(({ name }) => name)
}

/** The query `to`, followed by the fields that only `from` has. */
export const carry = (codec: Codec, from: string, to: string): string => {
  const names = missingFrom(codec, from, to)
  const edits = [...respell(codec, codec.read(from), () => true)].filter(([{ name }]) => names.includes(name))
  return codec.layout.splice(to, new Map(edits))
}

/** Reads a watch list's fields from a request, or answers with what is wrong with them. */
import { error } from "@sveltejs/kit"
import { Predicate, Result, Schema, SchemaIssue, Struct } from "effect"
import { Contents } from "../watch-list/schema.js"
import { filmById } from "./films.js"

const describe = SchemaIssue.makeFormatterStandardSchemaV1()

const readJson = async (request: Request): Promise<unknown> => {
  try {
    return await request.json()
  } catch (cause) {
    if (Predicate.hasProperty(cause, "status") && cause.status === 413) error(413, "body: too large for a watch list.")
    error(400, "body: not valid JSON.")
  }
}

const reader =
  <A extends Partial<Contents>>(schema: Schema.Codec<A, unknown>) =>
  async (request: Request): Promise<A> => {
    const result = Schema.decodeUnknownResult(schema, { onExcessProperty: "error" })(await readJson(request))
    if (Result.isFailure(result)) {
      const { issues } = describe(result.failure.issue)
      error(422, issues.map(({ path, message }) => `${path?.join(".") || "body"}: ${message}.`).join(" "))
    }
    const unknown = result.success.filmIds?.find((id) => !filmById(id))
    if (unknown !== undefined) error(422, `filmIds: there is no film ${unknown}.`)
    return result.success
  }

export const readContents = reader(Contents)
export const readPatch = reader(Contents.mapFields(Struct.map(Schema.optionalKey)))

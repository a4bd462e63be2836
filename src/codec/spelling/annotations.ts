import type * as SchemaAST from "effect/SchemaAST"
import { filtersOf } from "./checks.js"

/** One of our marks on a schema. It sits on the last check there was at the time, or on a schema that this one wraps. */
export const markOf = (ast: SchemaAST.AST, key: string): unknown => {
  const own = [ast, ...(ast.checks ?? []), ...filtersOf(ast.checks)].map(({ annotations }) => annotations?.[key])
  const wrapped = ast.encoding?.map(({ to }) => to) ?? (ast._tag === "Union" ? ast.types : [])
  return own.find(Boolean) ?? wrapped.map((inner) => markOf(inner, key)).find(Boolean)
}

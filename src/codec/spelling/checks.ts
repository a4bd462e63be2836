import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaIssue from "effect/SchemaIssue"
import { followedBy } from "./brackets/read.js"
import { faultOf } from "./parser.js"
import { type Fault, isFault, type Spelling } from "./spelling.js"

/** A node's checks, with their groups opened. */
export const filtersOf = (checks: SchemaAST.AST["checks"]): Array<SchemaAST.Filter<unknown>> =>
  checks?.flatMap((check) => (check._tag === "Filter" ? check : filtersOf(check.checks))) ?? []

const options: SchemaAST.ParseOptions = {}

export const runFilter = (
  filter: SchemaAST.Filter<unknown>,
  value: unknown,
  ast: SchemaAST.AST,
): SchemaIssue.Issue | undefined => {
  const issue = filter.run(value, ast, options)
  return issue && new SchemaIssue.Filter(filter, issue)
}

/** Adds the node's checks to a spelling that already ensures its type. Much quicker than the whole parser. */
export const checked = (ast: SchemaAST.AST, spelling: Spelling): Spelling => {
  const filters = filtersOf(ast.checks)
  if (filters.length === 0) return spelling
  const check = (value: unknown): Fault | undefined => {
    for (const filter of filters) {
      const issue = runFilter(filter, value, ast)
      if (issue) return faultOf(issue)
    }
  }
  return {
    ...spelling,
    nested: followedBy(spelling.nested, (value) => check(value) ?? value),
    read(text, limits) {
      const value = spelling.read(text, limits)
      return value === undefined || isFault(value) ? value : (check(value) ?? value)
    },
    write(value, limits) {
      const text = spelling.write(value, limits)
      return isFault(text) ? text : (check(value) ?? text)
    },
  }
}

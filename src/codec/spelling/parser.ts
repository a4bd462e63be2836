/** The border with Effect's parser: its issues become faults, and spellings become its transformations. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { defaultLimits, fromOptions, type Limits, toOptions } from "../limits.js"
import { Fault, isFault, quote, shorten, type Spelling } from "./spelling.js"

/** Gives the result or a `Fault`. */
export type Parser = (input: unknown, limits: Limits) => unknown

/** A node with some of its parts replaced. */
export const patch = (ast: SchemaAST.AST, parts: object): SchemaAST.AST =>
  Object.assign(Object.create(Object.getPrototypeOf(ast) as object) as SchemaAST.AST, ast, parts)

/** For `patch`: the children of an array, a struct or a suspended schema, each put through `change`. */
export const mapChildren = (
  ast: SchemaAST.Arrays | SchemaAST.Objects | SchemaAST.Suspend,
  change: (child: SchemaAST.AST) => SchemaAST.AST,
): object => {
  if (ast._tag === "Suspend") return { thunk: () => change(ast.thunk()) }
  if (ast._tag === "Arrays") return { elements: ast.elements.map(change), rest: ast.rest.map(change) }
  const member = (part: { readonly type: SchemaAST.AST }): object => ({ ...part, type: change(part.type) })
  return { propertySignatures: ast.propertySignatures.map(member), indexSignatures: ast.indexSignatures.map(member) }
}

const issuesIn = (issue: SchemaIssue.Issue): ReadonlyArray<SchemaIssue.Issue> => {
  if ("issue" in issue) return [issue.issue]
  return "issues" in issue ? issue.issues : []
}

/** An issue and all those inside it. */
export const flatten = (issue: SchemaIssue.Issue): Array<SchemaIssue.Issue> => [
  issue,
  ...issuesIn(issue).flatMap(flatten),
]

export const threw = "made its schema throw"
export const asynchronous = "has an asynchronous schema, but links are read and written synchronously"

/** The fault for an issue of Effect's, or for whatever a user's codec or check threw. */
export const faultOf = (error: unknown): Fault => {
  if (Cause.isAsyncFiberError(error)) {
    error.fiber.interruptUnsafe()
    return new Fault(asynchronous)
  }
  const isIssue = SchemaIssue.isIssue(error)
  const message = isIssue ? SchemaIssue.makeFormatterDefault()(error) : String(error)
  const large = isIssue && flatten(error).some((issue) => "annotations" in issue && issue.annotations?.tooLarge)
  return new Fault(
    `${isIssue ? "is not valid" : threw}: ${shorten(message, 240).replace(/\n\s*/g, " ")}`,
    large ? "TooLarge" : "Invalid",
  )
}

export const parser = (ast: SchemaAST.AST): Parser => {
  const parse = SchemaParser.decodeUnknownEffect(Schema.make<Schema.Codec<unknown>>(ast))
  return (input, limits) => {
    const exit = Effect.runSyncExit(parse(input, toOptions(limits)))
    return exit._tag === "Success" ? exit.value : faultOf(Cause.squash(exit.cause))
  }
}

/** Runs `first`, and then `second` unless there is a fault or nothing. */
export const chain =
  <A, B>(first: (input: A, limits: Limits) => unknown, second: (input: never, limits: Limits) => B) =>
  (input: A, limits: Limits): B | Fault | undefined => {
    const result = first(input, limits)
    return result === undefined || isFault(result) ? result : second(result as never, limits)
  }

/** Parses the node as a struct's one property, since only there can a codec take or give "no key". */
export const propertyParser = (ast: SchemaAST.AST): Parser => {
  const parse = parser(Schema.Struct({ value: Schema.make<Schema.Top>(ast) }).ast)
  return chain(
    (value, limits) => parse(value === undefined ? {} : { value }, limits),
    ({ value }: { value: unknown }) => value,
  )
}

/** What the schema makes of a missing key. */
export const keyDefaultOf = (ast: SchemaAST.AST): unknown =>
  SchemaAST.isOptional(SchemaAST.toEncoded(ast)) ? propertyParser(ast)(undefined, defaultLimits) : undefined

export const toGetter = <A, B>(convert: (input: B, limits: Limits) => unknown): SchemaGetter.Getter<A, B> =>
  SchemaGetter.transformEffect((input: B, options) => {
    const result = convert(input, fromOptions(options))
    const fault = result === undefined ? new Fault("is blank") : result
    if (!isFault(fault)) return Effect.succeed(result as A)
    const message = `${quote(input)} ${fault.cause}`
    return Effect.fail(new SchemaIssue.InvalidValue({ message, tooLarge: fault.reason === "TooLarge" }))
  })

/** Gives the spelling of the node that it is attached to. */
export type Speller = (ast: SchemaAST.AST, inList: boolean) => Spelling

// It rides on the schema's decoding step, which checks, annotations, brands and flips all carry along.
const SpellerKey = "~effect-url-state/speller"

export const withSpeller = <G extends object>(decode: G, speller: Speller): G =>
  Object.assign(decode, { [SpellerKey]: speller })

export const spellerOf = (link: SchemaAST.Link): Speller | undefined =>
  (link.transformation.decode as { [SpellerKey]?: Speller })[SpellerKey]

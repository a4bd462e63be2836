export type DateFormat = "date" | "datetime"

export type DateFormats = Readonly<Record<string, DateFormat | undefined>>

/** One field of `createSearchParamsSchema`. `arrayType` and `objectType` are samples, from which the type is taken. */
export type SchemaTypeConfig<ArrayType = unknown, ObjectType = unknown> =
  | { type: "string"; default?: string }
  | { type: "number"; default?: number }
  | { type: "boolean"; default?: boolean }
  | { type: "date"; default?: Date; dateFormat?: DateFormat }
  | { type: "array"; default?: Array<ArrayType>; arrayType?: ArrayType }
  | { type: "object"; default?: ObjectType; objectType?: ObjectType }

type Sample<Config, Key extends string, Otherwise> = Config extends { [K in Key]?: infer A }
  ? unknown extends A
    ? Otherwise
    : A
  : Otherwise

export type ValueOf<Config extends SchemaTypeConfig> = {
  string: string
  number: number
  boolean: boolean
  date: Date
  array: Array<Sample<Config, "arrayType", unknown>>
  object: Sample<Config, "objectType", Record<string, unknown>>
}[Config["type"]]

/** A key's text, or its texts if it is repeated. */
export type QueryValue = string | Array<string>
export type Query = Record<string, QueryValue>
export type Serializer = (value: unknown) => string

/**
 * One page of a search, in the same shape whatever the server calls its parts.
 *
 * @example
 * const summary = ({ items, total }: Api.Page<unknown>) => `${items.length} of ${total ?? "many"}`
 */
export interface Page<A> {
  readonly items: ReadonlyArray<A>
  /** How many items all pages hold, if the server says. */
  readonly total: number | undefined
  /** Counts from 1. */
  readonly page: number
  readonly totalPages: number | undefined
  readonly hasMore: boolean
  /** The cursor or the offset to ask for next, while there is more. */
  readonly nextCursor: string | undefined
}

interface ReadPage {
  /** As the server wrote them: `item` decodes them. */
  readonly items: ReadonlyArray<unknown>
  readonly total?: number | string | null | undefined
  readonly page?: number | string | null | undefined
  readonly totalPages?: number | string | null | undefined
  readonly hasMore?: boolean | null | undefined
  readonly nextCursor?: string | number | bigint | null | undefined
}

export type PageReader<Json = unknown> = (reply: { readonly body: Json; readonly headers: Headers }) => ReadPage

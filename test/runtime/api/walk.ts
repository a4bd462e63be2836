/** Asks for pages as `pagedResource` does, until one says that there are no more. */
export const walk = async (fetchPage) => {
  const pages = []
  while (pages.length < 30) {
    pages.push(await fetchPage({ page: pages.length + 1, cursor: pages.at(-1)?.nextCursor }))
    if (!pages.at(-1).hasMore) return pages
  }
  throw new Error("The list did not end.")
}

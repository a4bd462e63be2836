import { EncodeError, Search } from "effect-url-state"
import { make, Table, visibleRows } from "table"
import { Page } from "./search.js"

const refusal = () => {
  try {
    Table.encode({ row: -1 })
  } catch (error) {
    return error
  }
}

export const load = ({ url }) => {
  const { values, issues } = Page.read(url)
  return {
    copies: new Set([make, Search.make]).size,
    rows: visibleRows(["a", "b", "c", "d"], values),
    row: values.row,
    issues: issues.map(({ key }) => key),
    refused: refusal() instanceof EncodeError,
  }
}

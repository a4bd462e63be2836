import { Search } from "effect-url-state"
import { Table } from "table"
import { Films } from "../../../films.js"

export const Page = Search.merge(Films, Search.prefix(Table, "table."), { resets: { row: ["q"] } })

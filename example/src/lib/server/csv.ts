import { stringify } from "csv-stringify/sync"
import type { Film } from "../film.js"

const columns = ["title", "released", "genre", "director", "rating", "votes", "gross"]

/** The films as a spreadsheet opens them: UTF-8 with its mark, and no text that would be run as a formula. */
export const toCsv = (films: ReadonlyArray<Film>): string =>
  stringify([...films], {
    columns,
    header: true,
    bom: true,
    record_delimiter: "windows",
    escape_formulas: true,
    cast: { date: (date) => date.toISOString().slice(0, 10) },
  })

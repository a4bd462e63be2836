/** Watch lists in SQLite. An edit key is given out once, and only its hash is stored. */
import { createHash, randomBytes, timingSafeEqual } from "node:crypto"
import { DatabaseSync, type StatementSync } from "node:sqlite"
import type { Contents, WatchList } from "../watch-list/schema.js"

/** Anyone can make a list, so this is what bounds the file's size. */
export const maxLists = 10_000

type Row = { name: string; film_ids: string; key_hash: Uint8Array }

let database: DatabaseSync | undefined

// Opened on first use, because the build imports this module too.
const sql = (statement: string): StatementSync => {
  if (!database) {
    database = new DatabaseSync(process.env.EXPLORER_DB || "watch-lists.sqlite")
    database.exec(`CREATE TABLE IF NOT EXISTS lists (
      id TEXT PRIMARY KEY, name TEXT NOT NULL, film_ids TEXT NOT NULL, key_hash BLOB NOT NULL
    ) STRICT`)
  }
  return database.prepare(statement)
}

const rowOf = (id: string): Row | undefined => sql("SELECT * FROM lists WHERE id = ?").get(id) as Row | undefined

// A key is 192 random bits, so it needs neither a salt nor a slow hash.
const hash = (key: string): Buffer => createHash("sha256").update(key).digest()

export const countLists = (): number => Number(sql("SELECT count(*) AS lists FROM lists").get()?.lists)

export const createList = ({ name, filmIds }: Contents): WatchList & { editKey: string } => {
  const id = randomBytes(8).toString("hex")
  const editKey = randomBytes(24).toString("base64url")
  sql("INSERT INTO lists VALUES (?, ?, ?, ?)").run(id, name, JSON.stringify(filmIds), hash(editKey))
  return { id, name, filmIds, editKey }
}

export const readList = (id: string): WatchList | undefined => {
  const row = rowOf(id)
  return row && { id, name: row.name, filmIds: JSON.parse(row.film_ids) }
}

export const isEditKey = (id: string, key: string): boolean => {
  const row = rowOf(id)
  return row !== undefined && timingSafeEqual(row.key_hash, hash(key))
}

export const writeList = ({ id, name, filmIds }: WatchList): void =>
  void sql("UPDATE lists SET name = ?, film_ids = ? WHERE id = ?").run(name, JSON.stringify(filmIds), id)

export const deleteList = (id: string): void => void sql("DELETE FROM lists WHERE id = ?").run(id)

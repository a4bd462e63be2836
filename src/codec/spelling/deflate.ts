import * as Result from "effect/Result"
import * as Base64Url from "effect/encoding/Base64Url"
import { deflateSync, Inflate } from "fflate"
import type { Limits } from "../limits.js"
import { Fault, type Spelling, tooLarge, trimmed } from "./spelling.js"

const corrupt = new Fault("is compressed data that was cut short or is corrupt")

// DEFLATE expands by 1,032 times at most, so one step overshoots the limit by about 1 MB.
const step = 1024

const inflate = (bytes: Uint8Array, { maxBytes }: Limits): string | Fault => {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
  const chunks: Array<Uint8Array> = []
  let size = 0
  const stream = new Inflate((chunk) => {
    size += chunk.length
    chunks.push(chunk)
  })
  try {
    for (let start = 0; start < bytes.length; start += step) {
      stream.push(bytes.subarray(start, start + step), start + step >= bytes.length)
      if (size > maxBytes) return tooLarge(maxBytes, "bytes after decompression")
    }
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join("") + decoder.decode() || corrupt
  } catch {
    return corrupt
  }
}

const readData = (data: string, limits: Limits): string | Fault => {
  // Other tools pad, or use the standard alphabet, whose + arrives as a space.
  const bytes = Base64Url.decode(data.replace(/[+ ]/g, "-").replaceAll("/", "_").replace(/==?$/, ""))
  return Result.isSuccess(bytes) ? inflate(bytes.success, limits) : corrupt
}

/** 32-bit FNV-1a. Each step is one-to-one, so one changed character always changes it. */
const checksumOf = (data: string): string => {
  let hash = 0x811c9dc5
  for (let index = 0; index < data.length; index++) hash = Math.imul(hash ^ data.charCodeAt(index), 0x01000193)
  return (hash >>> 0).toString(36).padStart(7, "0")
}

// Base64 has no dot. With two of them, neither a changed character nor a cut leaves a blob of the plain form.
const withChecksum = (data: string): string => `c.${data}.${checksumOf(data)}`

const read = trimmed((text, limits) => {
  if (!text.includes(".")) return readData(text, limits)
  const [, data = ""] = text.split(".", 2)
  return text === withChecksum(data) ? readData(data, limits) : corrupt
})

export interface DeflateOptions {
  /** Adds 10 characters, with which any changed character is an issue. Both forms are always read. */
  readonly checksum?: boolean | undefined
}

/** Text as raw DEFLATE in unpadded base64url. */
export const deflated = ({ checksum }: DeflateOptions): Spelling => ({
  read,
  write(text: string, { maxBytes }) {
    const bytes = new TextEncoder().encode(text)
    if (bytes.length > maxBytes) return tooLarge(maxBytes, "bytes before compression")
    const data = Base64Url.encode(deflateSync(bytes, { level: 9 }))
    return checksum ? withChecksum(data) : data
  },
})

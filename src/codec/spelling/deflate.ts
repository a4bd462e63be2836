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

/** Text as raw DEFLATE in unpadded base64url. */
export const deflated: Spelling = {
  read: trimmed((text, limits) => {
    // Other tools pad, or use the standard alphabet, whose + arrives as a space.
    const bytes = Base64Url.decode(text.replace(/[+ ]/g, "-").replaceAll("/", "_").replace(/==?$/, ""))
    return Result.isSuccess(bytes) ? inflate(bytes.success, limits) : corrupt
  }),
  write(text: string, { maxBytes }) {
    const bytes = new TextEncoder().encode(text)
    if (bytes.length > maxBytes) return tooLarge(maxBytes, "bytes before compression")
    return Base64Url.encode(deflateSync(bytes, { level: 9 }))
  },
}

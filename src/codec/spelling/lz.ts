import LZString from "lz-string"
import { Fault, type Spelling, tooLarge, trimmed } from "./spelling.js"

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-"

/**
 * The length that the text would decompress to, or NaN if it is cut or corrupt. lz-string has no limit of its own,
 * so this walks its codes first and keeps only the length of each dictionary entry.
 */
const measure = (text: string, limit: number): number => {
  let position = 0
  const take = (count: number): number => {
    // The writer always pads by one bit or more.
    if (position + count >= text.length * 6) return NaN
    let value = 0
    for (let bit = 0; bit < count; bit++, position++) {
      const sextet = alphabet.indexOf(text[Math.floor(position / 6)]!)
      value |= ((sextet >> (5 - (position % 6))) & 1) << bit
    }
    return value
  }

  // Codes 0 and 1 bring a new character of 8 or 16 bits, and 2 ends the data.
  const lengths = [0, 0, 0]
  let previous = 0
  let total = 0
  while (total <= limit) {
    const code = take(32 - Math.clz32(lengths.length))
    if (code === 2) break
    let length = code === lengths.length && previous > 0 ? previous + 1 : lengths[code]
    if (code < 2) {
      const character = take(code === 0 ? 8 : 16)
      length = isNaN(character) ? NaN : 1
      lengths.push(length)
    }
    if (!length) return NaN
    if (previous > 0) lengths.push(previous + 1)
    previous = length
    total += length
  }
  return total
}

const exceeds = (text: string, bytes: number): boolean =>
  text.length * 3 > bytes && new TextEncoder().encode(text).length > bytes

/** Text in lz-string's URI form. */
export const lzCompressed: Spelling = {
  read: trimmed((spaced, { maxBytes }) => {
    // The form has + in its alphabet, and its writers do not always escape it.
    const text = spaced.replaceAll(" ", "+")
    const length = /^[a-z\d+-]+$/i.test(text) ? measure(text, maxBytes) : NaN
    if (!length) return new Fault("is compressed data that was cut short or is corrupt")
    const plain = length > maxBytes ? undefined : LZString.decompressFromEncodedURIComponent(text)
    return plain === undefined || exceeds(plain, maxBytes) ? tooLarge(maxBytes, "bytes after decompression") : plain
  }),
  write: (text: string, { maxBytes }) =>
    exceeds(text, maxBytes)
      ? tooLarge(maxBytes, "bytes before compression")
      : LZString.compressToEncodedURIComponent(text),
}

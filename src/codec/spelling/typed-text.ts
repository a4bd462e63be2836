/** What keyboards and word processors put in place of the ASCII in numbers, ids and dates. */

const standIn = /[\uff01-\uff5e\u2212\u3000\u00a0\u202f]/g
const fullWidthOffset = 0xfee0

const asciiFor = (character: string): string => {
  if (character === "−") return "-"
  return character >= "\uff01" ? String.fromCharCode(character.charCodeAt(0) - fullWidthOffset) : " "
}

/** Full-width characters, the true minus sign and fixed spaces as ASCII. NFKC would also turn "10²" into "102". */
export const toAscii = (text: string): string => text.replace(standIn, asciiFor)

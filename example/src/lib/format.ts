/** Values as text. The locale and time zone are fixed so that the server and the browser write the same. */
import type { Genre } from "./film.js"

const dollars = new Intl.NumberFormat("en-US", {
  style: "currency",
  currency: "USD",
  notation: "compact",
  maximumSignificantDigits: 3,
})
const days = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" })

export const money = (amount: number | null): string => (amount === null ? "–" : dollars.format(amount))
export const score = (rating: number | null): string => rating?.toFixed(1) ?? "–"
export const count = (number: number): string => number.toLocaleString("en-US")
export const day = (date: Date): string => days.format(date)
export const label = (slug: string): string => slug.charAt(0).toUpperCase() + slug.slice(1).replaceAll("-", " ")

const colors: Record<Genre, string> = {
  action: "#e0533d",
  adventure: "#eb9a2e",
  "black-comedy": "#7d8434",
  comedy: "#d1bd3c",
  concert: "#b84a9c",
  documentary: "#7fc4b0",
  drama: "#4a8cc4",
  horror: "#8d68cc",
  musical: "#62b058",
  "romantic-comedy": "#ee8fb3",
  thriller: "#1f9690",
  western: "#a66f47",
}

export const colorOf = (genre: Genre | null): string => (genre ? colors[genre] : "#9a9086")

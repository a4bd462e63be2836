import { Param, Search } from "effect-url-state"
import { checkRoundTrip } from "effect-url-state/testing"
import { expect, test } from "vitest"
import { reads, refuses, rejects, writes } from "./table.js"

const Sort = Param.sort(["year", "title", "author.name"])
const up = (id) => ({ id, desc: false })
const down = (id) => ({ id, desc: true })

writes(Sort, [
  [[down("year"), up("title")], "k=-year,title"],
  [[up("author.name")], "k=author.name"],
  [[], "k="],
])
reads(Sort, [
  ["k=+year", [up("year")]],
  ["k=%2Byear,+-TITLE,", [up("year"), down("title")]],
  ["k=-year%2Ctitle", [down("year"), up("title")]],
  ["k[]=-year&k[]=title", [down("year"), up("title")]],
  ["k=−year,－title", [down("year"), down("title")]],
])
rejects(Sort, [
  ["k=price", 'k: "price" is not one of "year", "title", "author.name".'],
  ["k=year,-price", 'has the item "-price", which is not one of'],
  ["k[year]=-1", "takes a single value"],
  ["k=--year", "is not one of"],
  ["k=-", "has no name"],
  ["k=year,-year", 'has "year" twice'],
])
refuses(Sort, [
  [[up("year"), down("year")], "each name at most once"],
  [[up("price")], "is not valid"],
  [[{ id: "year" }], "is not valid"],
])

test("an order that is the default is left out, and no order is not", () => {
  const { encode } = Search.make({ k: Sort.pipe(Param.withDefault([down("year")])) })
  expect([encode({ k: [down("year")] }), encode({ k: [] })]).toEqual(["", "k="])
})

test.each(["", "a,b", "-a", "+a", " a"])("%j cannot be a name", (name) => {
  expect(() => Param.sort([name])).toThrow(`Param.sort: "${name}" cannot be a name.`)
})

test("every order survives its link", () => checkRoundTrip(Search.make({ k: Sort }), { seed: 1 }))

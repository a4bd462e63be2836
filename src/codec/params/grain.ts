import * as Schema from "effect/Schema"

/** The part of a `Date` that a coarse Param keeps. */
export type Grain = "second" | "utcDay" | "localDay"

export const GrainKey = "~effect-url-state/grain"

/** On the type side, which every wrapper keeps, so that tests can generate only what a link holds. */
export const coarseDate = (grain: Grain): Schema.Date => Schema.Date.annotate({ [GrainKey]: grain })

/** Marks the type of `Param.brackets`, which does not keep a key whose value is undefined. */
export const BracketsKey = "~effect-url-state/brackets"

import { Effect, ManagedRuntime, Schema } from "effect"
import { Api } from "effect-url-state/api"
import { editableResource, resource } from "effect-url-state/svelte"
import { expect, inject, onTestFinished, test } from "vitest"
import { mount } from "./harness.svelte.js"

const baseUrl = inject("filmsServer")
const Note = Schema.Struct({ title: Schema.String, text: Schema.String })
const soon = (read) => expect.poll(read, { timeout: 10_000 })

const setup = () => {
  const runtime = ManagedRuntime.make(Api.layer({ baseUrl }))
  onTestFinished(() => runtime.dispose())
  const id = crypto.randomUUID()
  const stored = () => fetch(`${baseUrl}/notes/${id}`).then((reply) => reply.json())
  const edit = async (load, options) => {
    const { state } = mount(() => editableResource(() => id, load, { runtime, ...options }))
    await soon(() => state.current).toBeDefined()
    return state
  }
  return { runtime, id, stored, edit }
}

const autosaved = (updateMethod) => {
  const notes = Api.collection("notes", { item: Note, updateMethod })
  return [(id) => notes.get(id), { save: (id, { patch }) => notes.update(id, patch), autosave: 0 }]
}

test.for(["PATCH", "PUT"])(
  "under %s, a save of the patch keeps the other fields and gets past a 422",
  async (method) => {
    const { edit, stored } = setup()
    const note = await edit(...autosaved(method))
    note.update({ title: "", text: "kept" })
    await soon(() => note.error?.message).toBe("A title is needed.")
    expect([await stored(), note.current.title]).toEqual([{ title: "Noir", text: "kept" }, ""])
    note.current.title = "Westerns"
    await soon(() => note.unsaved).toBe(false)
    expect(await stored()).toEqual({ title: "Westerns", text: "kept" })
  },
)

test("an autosave that Api.cancelAll ends is made again", async () => {
  const { edit, stored, runtime } = setup()
  const note = await edit(...autosaved("PATCH"))
  note.current.text = "kept"
  const saved = note.save()
  runtime.runSync(Api.cancelAll)
  expect([await saved, note.error]).toEqual([false, undefined])
  await soon(() => note.unsaved).toBe(false)
  expect((await stored()).text).toBe("kept")
})

test.for([
  ["mine", (note) => note.refresh().then(note.save), "mine"],
  ["theirs", (note) => note.refresh(note.discard()), ""],
])("with If-Match, a 412 overwrites nothing until the user keeps %s", async ([, choose, text]) => {
  const { edit, stored, runtime, id } = setup()
  const send = (method, id, options) =>
    Api.request(method, ["notes", id], { ...options, response: Note }).pipe(
      Effect.map(({ body, headers }) => ({ ...body, etag: headers.get("etag") ?? undefined })),
    )
  const note = await edit((id, { fresh }) => send("GET", id, { fresh }), {
    save: (id, { patch, value }) => send("PATCH", id, { body: patch, headers: { "if-match": value.etag } }),
    autosave: 0,
  })
  await runtime.runPromise(Api.patch(["notes", id], { body: { title: "Theirs" } }))
  note.current.text = "mine"
  await soon(() => note.error?.status).toBe(412)
  expect([await stored(), note.current.text]).toEqual([{ title: "Theirs", text: "" }, "mine"])
  await choose(note)
  expect([await stored(), note.error, note.current.text]).toEqual([{ title: "Theirs", text }, undefined, text])
  note.current.title = "Next"
  expect(await note.save()).toBe(true)
})

test.for([
  ["fetch", () => fetch(`${baseUrl}/films/slow`, { signal: AbortSignal.timeout(20) }), { name: "TimeoutError" }],
  ["Api", () => Api.get("films/slow", { signal: AbortSignal.timeout(20) }), { code: "TIMEOUT" }],
])("an AbortSignal.timeout on %s shows as an error", async ([, fetcher, error]) => {
  const { runtime } = setup()
  const { state } = mount(() => resource(() => 1, fetcher, { runtime }))
  await soon(() => state.loading).toBe(false)
  expect(state.error).toMatchObject(error)
})

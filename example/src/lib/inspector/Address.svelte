<!-- An address bar of the page's own, since a phone hides the query in the real one. -->
<script lang="ts">
  import { goto } from "$app/navigation"
  import { useExplorer } from "../explorer.js"

  const [, url] = useExplorer()

  let text = $derived(url.href())

  const onkeydown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.isComposing) return
    event.preventDefault()
    // Only the query is taken, so no text can lead away from this page.
    const query = text.trim().replace(/^[^?=]*\?|^\/$/, "")
    goto(query ? `/?${query}` : "/", { reset: false })
  }
</script>

<textarea
  aria-label="Address"
  rows="3"
  spellcheck="false"
  autocapitalize="off"
  enterkeyhint="go"
  bind:value={text}
  {onkeydown}></textarea>

<style>
  textarea {
    field-sizing: content;
    max-height: 12lh;
    padding: 0.55rem 0.65rem;
    border: 1px solid var(--edge);
    border-radius: 0.4rem;
    background: var(--paper);
    color: var(--accent);
    font: 0.78rem/1.5 var(--mono);
    word-break: break-all;
    resize: none;
  }
  @media (pointer: coarse) {
    textarea {
      font-size: 1rem;
    }
  }
</style>

<!-- The link, what it decodes to, and what is wrong with it. -->
<script lang="ts">
  import { useExplorer } from "../explorer.js"
  import Address from "./Address.svelte"
  import Values from "./Values.svelte"

  const [, url] = useExplorer()

  const samples = {
    "a typo": "/?q=jurassic&page=abc",
    "loose spelling": "/?genres=HORROR,Western&from=1970/1/1",
    "an unclear date": "/?from=03/04/1999&sort=best",
  }
</script>

<aside aria-label="The link">
  <header class="row">
    <h2>The link</h2>
    <span class="caption scripted">{url.pending ? "Writing" : "In sync"}</span>
  </header>
  <Address />
  <p class="note">
    <span class="scripted">Edit it and press Enter.</span> Try
    {#each Object.entries(samples) as [name, href], index (name)}{index ? ", " : ""}<a {href}>{name}</a>{/each}.
  </p>

  <h3 class="caption">Decoded</h3>
  <Values />

  <h3 class="caption">Issues</h3>
  <div aria-live="polite">
    <ul aria-label="Issues">
      {#each url.issues as issue, index (index)}<li class="error">{issue.message}</li>{/each}
    </ul>
    {#if url.issues.length === 0}<p class="note">None. A bad key would fall back alone.</p>{/if}
    {#if url.error}<p class="error">{url.error.message}</p>{/if}
  </div>
</aside>

<style>
  /* The projection booth is dark at any hour. */
  aside {
    color-scheme: dark;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.45rem;
    padding: 0.9rem 1rem 1rem;
    border: 1px solid var(--line);
    border-radius: 0.75rem;
    background: var(--card);
    color: var(--ink);
  }
  h3 {
    margin-top: 0.35rem;
  }
  li {
    margin-bottom: 0.3rem;
    padding-left: 0.6rem;
    border-left: 2px solid;
  }
</style>

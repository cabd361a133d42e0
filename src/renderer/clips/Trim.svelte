<script lang="ts">
  interface Props {
    bars: number;
    /** The bar lines that the kept bars lie between, counted from 0. */
    from: number;
    to: number;
    ontrim: (from: number, to: number) => void;
  }

  let { bars, from, to, ontrim }: Props = $props();
</script>

<div class="cut" style:left="0" style:width="{(100 * from) / bars}%"></div>
<div class="cut" style:right="0" style:width="{(100 * (bars - to)) / bars}%"></div>
<input
  type="range"
  class="from"
  aria-label="First bar"
  aria-valuetext="Bar {from + 1}"
  title="Drag to leave out the start of the take."
  max={bars}
  bind:value={() => from, (next) => ontrim(Math.min(next, to - 1), to)}
/>
<input
  type="range"
  class="to"
  aria-label="Last bar"
  aria-valuetext="Bar {to}"
  title="Drag to leave out the end of the take."
  max={bars}
  bind:value={() => to, (next) => ontrim(from, Math.max(next, from + 1))}
/>

<style>
  .cut {
    position: absolute;
    inset-block: 0;
    background: color-mix(in srgb, var(--ground) 72%, transparent);
    pointer-events: none;
  }
  /* Each handle stands outside its bar line, so the two never cover each other. */
  input {
    position: absolute;
    top: 0;
    width: calc(100% + var(--handle));
    height: 100%;
    margin: 0;
    background: none;
    outline: none;
    appearance: none;
    pointer-events: none;
  }
  .from {
    --corners: var(--radius) 0 0 var(--radius);
    right: 0;
  }
  .to {
    --corners: 0 var(--radius) var(--radius) 0;
    left: 0;
  }
  input::-webkit-slider-thumb {
    width: var(--handle);
    height: 100cqh;
    border-radius: var(--corners);
    background: var(--grip);
    appearance: none;
    cursor: ew-resize;
    pointer-events: auto;
  }
  input::-moz-range-thumb {
    width: var(--handle);
    height: 100cqh;
    border: 0;
    border-radius: var(--corners);
    background: var(--grip);
    cursor: ew-resize;
    pointer-events: auto;
  }
  input {
    --fill: var(--line-strong);
    --grip: linear-gradient(var(--text) 0 0) center / 2px 1rem no-repeat var(--fill);
  }
  input:hover,
  input:focus-visible {
    --fill: var(--accent);
    --grip: linear-gradient(var(--on-accent) 0 0) center / 2px 1rem no-repeat var(--fill);
  }
</style>

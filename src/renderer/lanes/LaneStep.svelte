<script lang="ts">
  import { LANES, type LaneName } from '../../core/preset/lanes';
  import { barOf, describeStep } from './lane-values';

  interface Props {
    lane: LaneName;
    /** Its place on the ruler, and in its lane. */
    column: number;
    step: number;
    value: number;
    /** Wide enough for its figures. */
    roomy: boolean;
    /** An earlier step, drawn again where a short lane comes round. */
    repeated: boolean;
    tabStop: boolean;
    onkeydown: (event: KeyboardEvent) => void;
  }

  let { lane, column, step, value, roomy, repeated, tabStop, onkeydown }: Props = $props();

  const STEPS_A_GROUP = 4;

  const param = $derived(LANES[lane]);
  const text = $derived(describeStep(lane, value));
  const bar = $derived(barOf(lane, value));
  const shaded = $derived(Math.floor(column / STEPS_A_GROUP) % 2 === 1);
  const changed = $derived(value !== param.default);
  /** The figure keeps clear of the bar's end. */
  const edge = $derived(value < 0 ? bar.bottom : bar.top);
  const figures = $derived(roomy && !repeated);
  const slider = $derived({
    role: 'slider',
    tabindex: tabStop ? 0 : -1,
    'aria-label': `Step ${step + 1}`,
    'aria-orientation': 'vertical' as const,
    'aria-valuemin': param.min,
    'aria-valuemax': param.max,
    'aria-valuenow': value,
    'aria-valuetext': text,
    onkeydown,
  });
</script>

<div
  class={['step', { shaded, repeated, again: step === 0 && column > 0, changed }]}
  {...repeated ? { 'aria-hidden': true } : slider}
>
  {#if lane === 'trigger'}
    <span class="pad {text}"></span>
    <span class="slur {text}">
      {#if figures}<span class="figure">tie</span>{/if}
    </span>
  {:else}
    <span
      class={['bar', { falling: value < 0, struck: lane === 'ratchet' }]}
      style:bottom="{bar.bottom * 100}%"
      style:height="{(bar.top - bar.bottom) * 100}%"
      style:--strikes={value}
    ></span>
    {#if figures && changed}<span class={['figure amount', { above: edge < 0.5 }]}>
        {text.replace('%', '')}
      </span>{/if}
  {/if}
</div>

<style>
  .step {
    position: relative;
    --gap: clamp(0.5px, 7cqw / var(--ruler), 0.2rem);
    --round: min(0.25rem, 15cqw / var(--ruler), 8cqh);
  }
  .shaded {
    background: #ffffff08;
  }
  .step:hover {
    background: #ffffff10;
  }
  .again {
    box-shadow: inset 1px 0 var(--line-strong);
  }
  .repeated > span {
    opacity: 0.55;
  }
  .step > span {
    position: absolute;
    inset-inline: var(--gap);
  }
  .bar {
    min-height: 2px;
    border-top: 2px solid color-mix(in srgb, var(--accent) 65%, var(--well));
    background: color-mix(in srgb, var(--accent) 13%, transparent);
  }
  .changed .bar {
    border-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 30%, transparent);
  }
  .falling {
    border-top: 0;
    border-bottom: 2px solid var(--accent);
  }
  .struck {
    mask: linear-gradient(#000 calc(100% - 2px), transparent 0) 0 0 / 100%
      calc(100% / var(--strikes));
  }
  .pad {
    top: min(0.3rem, 8%);
    bottom: calc(var(--tie-row) + 1px);
    border-radius: var(--round);
  }
  .pad.on {
    background: linear-gradient(
      color-mix(in srgb, var(--accent) 52%, var(--well)),
      color-mix(in srgb, var(--accent) 24%, var(--well))
    );
    box-shadow: inset 0 2px var(--accent);
  }
  .pad.rest {
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
  /* A tie reaches back to the step that it lengthens. */
  .pad.tie::before {
    position: absolute;
    inset: 36% 0 36% calc(-2 * var(--gap));
    background: color-mix(in srgb, var(--accent) 42%, var(--well));
    content: '';
  }
  .slur {
    bottom: 4%;
    display: grid;
    place-items: center;
    height: calc(var(--tie-row) - 7%);
    border-radius: var(--round);
    background: var(--panel);
  }
  .slur.tie {
    background: var(--accent);
  }
  .figure {
    color: var(--text-faint);
    font-size: var(--text-xs);
    text-align: center;
  }
  .slur.tie .figure {
    color: var(--on-accent);
  }
  .amount {
    bottom: 3%;
    color: var(--text);
    line-height: 1;
  }
  .above {
    top: 6%;
  }
  @container (height < 3.25rem) {
    .slur .figure {
      display: none;
    }
  }
</style>

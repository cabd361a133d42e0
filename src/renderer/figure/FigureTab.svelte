<!-- A figure is played or drawn on the left, and the patterns that give it are on the right. -->
<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import { onDestroy, untrack } from 'svelte';
  import { figureOf, pitchesIn } from '../../core/match/figure';
  import { foldPitch } from '../../core/theory/pitch';
  import { sampleChord } from '../../core/theory/sample-chord';
  import { hands } from '../keys/hands.svelte';
  import Button from '../kit/Button.svelte';
  import Knob from '../kit/Knob.svelte';
  import { draft } from '../pattern/draft.svelte';
  import { findingOf, stepsOf } from '../pattern/findings';
  import SaveStyle from '../pattern/SaveStyle.svelte';
  import { instrument } from '../state/instrument.svelte';
  import Grid from './Grid.svelte';
  import { Matcher } from './matcher.svelte';
  import Offers from './Offers.svelte';
  import { MOST_STEPS, sheet } from './sheet.svelte';

  const STEPS = {
    kind: 'number',
    label: 'Steps',
    help: 'The length of the figure.',
    default: 8,
    min: 1,
    max: MOST_STEPS,
  } as const;
  const MOVES = [
    { by: -12, face: '−12', label: 'An octave down' },
    { by: -1, face: '−1', label: 'A semitone down' },
    { by: 1, face: '+1', label: 'A semitone up' },
    { by: 12, face: '+12', label: 'An octave up' },
  ];

  const matcher = new Matcher();
  let keysBefore: readonly number[] = [];

  const key = $derived(instrument.state.preset.key);
  const scale = $derived(instrument.state.preset.scale);
  const chord = $derived(
    sheet.over ?? (draft.held.length > 0 ? draft.held : sampleChord(instrument.state.preset)),
  );
  const stepHelp = $derived(sheet.listening ? 'Add a' : 'Make the chosen step a');

  function listen(on: boolean): void {
    hands.stand([]);
    sheet.listen(on);
  }

  function takePattern(): void {
    const steps = figureOf(stepsOf(findingOf(instrument.part.pattern, MOST_STEPS))).map((step) =>
      typeof step === 'string' ? step : [...new Set(step.map(foldPitch))],
    );
    const over = draft.chord.map(({ pitch }) => pitch);
    if (pitchesIn(steps).length > 0) sheet.load(steps, over);
  }

  $effect.pre(() => draft.follow());

  $effect(() => {
    const { keysDown } = instrument.status;
    const struck = keysDown.filter((pitch) => !keysBefore.includes(pitch));
    keysBefore = keysDown;
    untrack(() => {
      if (!sheet.listening || struck.length === 0) return;
      sheet.hear(struck, performance.now(), keysDown.length > struck.length);
    });
  });

  $effect(() => {
    const { sounds, steps, over } = sheet;
    matcher.ask(sounds ? [steps, over!, { key, scale, knobs: {} }] : null);
  });

  onDestroy(() => {
    matcher.close();
    sheet.listen(false);
  });
</script>

<div class="figure">
  <Grid {chord} />
  <Offers {matcher} />
  <div class="foot abreast">
    <Button
      icon={Circle}
      variant={sheet.sounds || sheet.listening ? 'plain' : 'primary'}
      help="Each key that you play becomes the next step of a new figure. Press again to finish."
      pressed={sheet.listening}
      onswitch={listen}
    >
      Play it in
    </Button>
    {#if sheet.sounds || sheet.listening}
      <Button help="{stepHelp} rest." onclick={() => sheet.mark('rest')}>Rest</Button>
      <Button help="{stepHelp} tie." onclick={() => sheet.mark('tie')}>Tie</Button>
    {/if}
    {#if sheet.sounds}<div class="abreast" role="group" aria-label="Move the chosen step">
        {#each MOVES as { by, face, label } (by)}
          <Button
            variant="ghost"
            {label}
            help="{label}, for the chosen step."
            onclick={() => sheet.move(by)}
          >
            {face}
          </Button>
        {/each}
      </div>{/if}
    <Knob
      look="field"
      param={STEPS}
      value={sheet.steps.length}
      onchange={(length) => sheet.resize(Number(length))}
    />
    <Button variant="ghost" help="Put what this part plays on the grid." onclick={takePattern}>
      From pattern
    </Button>
    {#if sheet.sounds}<Button variant="ghost" help="Empty the grid." onclick={() => sheet.clear()}>
        Clear
      </Button>
      <div class="save">
        {#if matcher.answer.offers.includes(instrument.part.pattern)}
          <SaveStyle />
        {:else}
          Click a pattern to hear it.
        {/if}
      </div>{/if}
  </div>
</div>

<style>
  .figure {
    display: grid;
    grid-template: minmax(0, 1fr) 2rem / minmax(0, 1fr) clamp(16rem, 36%, 28rem);
    gap: 0.375rem var(--space-2);
  }
  .foot {
    grid-column: 1 / -1;
    gap: var(--space-1);
  }
  .save {
    margin-left: auto;
    color: var(--text-dim);
    font-size: var(--text-s);
    white-space: nowrap;
  }
</style>

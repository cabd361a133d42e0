import { checkPattern, opens } from './compile';
import { PatternError } from './error';
import { knobsOf } from './knobs';
import { parsePattern } from './parse';
import { Pipeline } from './pipeline';
import { kindOfWord } from './vocabulary';

/** A stage as the end of a pipeline, whether or not it was written with its dot. */
export function onNotes(stage: string): string {
  return `notes${stage.trimStart().startsWith('.') ? '' : '.'}${stage}`;
}

/** Why a pad cannot hold this text, with the place in it. Several stages in a row are fine. */
export function checkStage(stage: string): PatternError | null {
  const source = onNotes(stage);
  const whole = { from: 0, to: stage.length };
  const misfit = new PatternError('a throw holds a stage, such as `rev()` or `ratchet(3)`', whole);
  if (stage.trim() === '') return misfit;
  const error = checkPattern(source);
  if (error) {
    const within = (at: number): number => Math.max(0, at - (source.length - stage.length));
    return new PatternError(error.message, { from: within(error.from), to: within(error.to) });
  }
  const [start, ...stages] = new Pipeline(source).stages;
  const adapts = stages.every(({ operator }) => operator && kindOfWord(operator) === 'adaptor');
  if (start!.name !== 'notes' || !adapts) return misfit;
  if (knobsOf(source).length === 0) return null;
  return new PatternError('a knob belongs in a part’s pattern, not in a throw', whole);
}

/** The pattern with stages added. Both must have passed their checks. */
export function withStages(pattern: string, stages: readonly string[]): string {
  if (stages.length === 0) return pattern;
  const added = stages.flatMap((stage) => {
    const pipeline = new Pipeline(onNotes(stage));
    return pipeline.stages.slice(1).map((each) => pipeline.text(each));
  });
  // A stage that needs an end, such as `rev`, gets an endless pattern a cycle at a time.
  const fitted = added.map((stage) =>
    opens(`notes.cycle()${stage}`) ? stage : `.every(1, s => s${stage})`,
  );
  const { start, end } = parsePattern(pattern);
  // `chain` makes a sequence of anything, a lone note included.
  return `[].chain(${pattern.slice(start, end)})${fitted.join('')}`;
}

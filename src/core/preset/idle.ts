import type { PartControls } from './controls';

/** Whether a control has no effect until its neighbour is set. */
export function isIdle(control: keyof PartControls, part: PartControls): boolean {
  switch (control) {
    case 'freeRate':
      return part.rate !== 'free';
    case 'transposeDistance':
      return part.transposeSteps === 0;
    case 'retriggerInterval':
      return part.retrigger !== 'beat';
    case 'velocityTarget':
      return part.velocity === 'played' || part.velocity === 'pressure';
    case 'swingGrid':
      return part.swing === 50;
    case 'rampTime':
      return part.velocity !== 'ramp';
    default:
      return false;
  }
}

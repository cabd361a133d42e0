import type { CommandOf } from '../../protocol/commands';
import { instrument } from '../state/instrument.svelte';

export type ClipChoice = Omit<CommandOf<'exportClip'>, 'type' | 'format' | 'drag'>;

export function saveClip(clip: ClipChoice): void {
  void instrument.send({ type: 'exportClip', format: 'mid', ...clip });
}

export function dragClip(event: DragEvent, clip: ClipChoice): void {
  // The page's own drag carries no file, so the shell starts the system's in its place.
  event.preventDefault();
  void instrument.send({ type: 'exportClip', format: 'mid', ...clip, drag: true });
}

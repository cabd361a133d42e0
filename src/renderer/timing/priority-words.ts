import type { Priority } from '../../protocol/timing';

interface PriorityWords {
  readonly name: string;
  readonly meaning: string;
  /** How to get more, where there is more to get. */
  readonly advice?: string;
}

const AHEAD = 'The clock goes ahead of this window and of ordinary programs.';
const AUDIO_GROUP =
  'join the audio group with a real-time limit (rtprio) of 10 or more, and log in again';

export function priorityWords(priority: Priority, platform: string): PriorityWords {
  const linux = platform === 'linux';
  if (priority === 'real-time') return { name: 'Real-time priority', meaning: AHEAD };
  if (priority === 'high') {
    const advice = linux ? `For real-time priority, ${AUDIO_GROUP}.` : undefined;
    return { name: 'High priority', meaning: AHEAD, advice };
  }
  return {
    name: 'Ordinary priority',
    meaning: 'Notes may be late while other programs keep every core busy.',
    advice: linux
      ? `For more, install RealtimeKit (the package rtkit) and restart Arpiter. Or ${AUDIO_GROUP}.`
      : 'The system refused more. Close busy programs, and switch off power saving.',
  };
}

import { messageOf } from '../../core/errors';
import { match } from '../../core/match/match';
import type { Answer, Question } from './matcher.svelte';

function answer(question: Question): Answer {
  try {
    return { offers: match(...question), problem: null };
  } catch (error) {
    return { offers: [], problem: messageOf(error) };
  }
}

onmessage = ({ data }: MessageEvent<Question>) => postMessage(answer(data));

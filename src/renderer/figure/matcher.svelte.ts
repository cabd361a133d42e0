import type { match } from '../../core/match/match';
import { startWorker } from './start-worker';

export type Question = Parameters<typeof match>;

export interface Answer {
  readonly offers: readonly string[];
  readonly problem: string | null;
}

const NO_ANSWER: Answer = { offers: [], problem: null };

/** Searches in a worker, so that the screen and the preview go on meanwhile. */
export class Matcher {
  answer = $state.raw(NO_ANSWER);
  /** The answer is to an earlier figure. */
  searching = $state(false);

  readonly #worker = startWorker();
  #wanted: Question | null = null;
  #sent: Question | null = null;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      const current = this.#sent === this.#wanted;
      this.#sent = null;
      if (current) [this.answer, this.searching] = [data, false];
      else this.ask(this.#wanted);
    };
    this.#worker.onerror = () => {
      this.answer = {
        offers: [],
        problem: 'the search has stopped, and starts again with this tab',
      };
      this.searching = false;
    };
  }

  /** Figures that come and go during a search are never searched. */
  ask(question: Question | null): void {
    this.#wanted = question;
    this.searching = question !== null;
    if (!question) this.answer = NO_ANSWER;
    else if (!this.#sent) this.#worker.postMessage((this.#sent = question));
  }

  close(): void {
    this.#worker.terminate();
  }
}

/** A control's value: what the player last asked for, until the host has answered that. */
export class Ahead<Value> {
  #asked: { readonly value: Value } | undefined = $state.raw();
  readonly #told: () => Value;

  constructor(told: () => Value) {
    this.#told = told;
  }

  get value(): Value {
    return this.#asked ? this.#asked.value : this.#told();
  }

  /** `answer` is the promise of the command's reply, which comes after the state that it made. */
  ask(value: Value, answer: unknown): void {
    const asked = { value };
    this.#asked = asked;
    void Promise.resolve(answer).finally(() => {
      if (this.#asked === asked) this.#asked = undefined;
    });
  }
}

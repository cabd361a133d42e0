/** What the player has chosen, kept while another tab is showing. */
class Choices {
  lastSeconds = $state(600);
  /** Null for all of them. */
  part: number | null = $state(null);
}

export const choices = new Choices();

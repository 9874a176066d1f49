/** The rule may or may not hold. The message says why that cannot be told. */
export class CannotRun extends Error {}

/** A cluster allows a rule four times as many steps, but it also counts each name that is read. */
const STEPS_PER_RULE = 250_000;
const STEPS_PER_DOCUMENT = 1_000_000;

/** The work that one document's rules may do. It is counted, not timed, so every machine agrees. */
export class Budget {
  private ofDocument = STEPS_PER_DOCUMENT;
  private ofRule = 0;

  startRule(): void {
    this.ofRule = STEPS_PER_RULE;
  }

  spend(steps: number): void {
    if (steps > this.ofRule) throw new CannotRun("it takes too much work");
    if (steps > this.ofDocument) throw new CannotRun("the document's rules take too much work");
    this.ofRule -= steps;
    this.ofDocument -= steps;
  }
}

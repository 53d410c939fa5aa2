/** A mistake in what the caller asked for, as opposed to a fault of Cenario's. */
export class InputError extends Error {
  /** Where the mistake is, as a path such as `changes[1].rampDays` or `parameters.beta`. */
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.name = "InputError";
    this.field = field;
  }
}

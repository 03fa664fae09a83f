/** Each takes what the problem is about, and the limit or list that it breaks. */
export const CLIENT_PROBLEMS = {
  unknownCommand: (text: string) => `There is no command ${text} here.`,
  strayText: (text: string) => `"${text}" belongs to no option. Write each value as name:value.`,
  repeated: (name: string) => `${name} is given twice.`,
  required: (name: string) => `${name} is required.`,
  notAChoice: (name: string, choices: string) => `${name} must be one of: ${choices}.`,
  notAnInteger: (name: string) => `${name} must be a whole number.`,
  notANumber: (name: string) => `${name} must be a number.`,
  outOfRange: (name: string, range: string) => `${name} is out of range (${range}).`,
  badLength: (name: string, range: string) => `${name} has the wrong length (${range} characters).`,
  badCount: (name: string, range: string) => `${name} has the wrong number of items (${range}).`,
  needsFile: (name: string) => `${name} needs an attached file.`,
  fileTooLarge: (name: string) => `${name} is too large to upload.`,
  unavailable: (what: string) => `${what} is not available.`,
  threadClosed: (name: string) => `The thread ${name} is closed.`,
  noResponse: () => 'The application did not respond',
};

export type ClientProblem = keyof typeof CLIENT_PROBLEMS;

/** What Discord's own app would tell the user, instead of or after sending an interaction. */
export class ClientError extends Error {
  constructor(
    readonly problem: ClientProblem,
    readonly subject = '',
    readonly limit = '',
  ) {
    super(CLIENT_PROBLEMS[problem](subject, limit));
  }
}

export function requireWithin(
  problem: ClientProblem,
  subject: string,
  value: number,
  min: number | null | undefined,
  max: number | null | undefined,
): void {
  if (value >= (min ?? -Infinity) && value <= (max ?? Infinity)) return;
  throw new ClientError(problem, subject, `${min ?? '−∞'} … ${max ?? '∞'}`);
}

import { type Logger, pino } from 'pino';

export type Log = Logger;

/** One line of JSON per event, with `secrets` blanked out wherever they appear. */
export function createLog(
  level: string,
  secrets: string[],
  out: { write(line: string): unknown } = process.stderr,
): Log {
  const scrubbed = (line: string) => secrets.reduce((text, secret) => text.replaceAll(secret, '[secret]'), line);
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: {
        // A failed request also carries its address, with the interaction's token, and the student's whole message.
        err: ({ name, message, code, status, stack }) => ({ name, message, code, status, stack }),
      },
    },
    { write: (line) => void out.write(scrubbed(line)) },
  );
}

export async function start(): Promise<number> {
  throw new Error('The bot is not wired in yet');
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/**
 * Runs `numtutor start` in `cwd` with no settings but these. `started` resolves with the first line that it prints, and
 * rejects if it exits first.
 */
export function spawnBot(bin: string, cwd: string, env: Record<string, string>) {
  if (env.DISCORD_TOKEN && !env.DISCORD_API_URL?.startsWith('http://127.0.0.1:')) {
    throw new Error('A bot under test may only talk to a stand-in on loopback');
  }
  const child = spawn(process.execPath, [bin, 'start'], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const printed: string[] = [];
  const errors: string[] = [];
  const output = createInterface({ input: child.stdout }).on('line', (line) => printed.push(line));
  createInterface({ input: child.stderr }).on('line', (line) => errors.push(line));
  const exited = once(child, 'close').then(([status]) => status);
  const started = Promise.race([
    once(output, 'line').then(([line]) => line),
    exited.then((status) => Promise.reject(new Error(`The bot exited with ${status}: ${errors.join('\n')}`))),
  ]);
  started.catch(() => {});
  return {
    pid: child.pid,
    printed,
    errors,
    started,
    exited,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

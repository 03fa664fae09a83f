// Reads a typed slash command as Discord's app does. The page uses it too, for its hints.
import { type Command, type CommandOption, isBranch, type Named, OptionType } from '../model.ts';
import { ClientError, requireWithin } from './client-error.ts';

/** Something that can be run: a command, or one of its subcommands. */
export interface Runnable {
  command: Command;
  /** From the command down to the subcommand. */
  path: CommandOption[];
  options: CommandOption[];
}

export interface TypedOption {
  option: CommandOption;
  text: string;
  /** Where the value starts, just after the colon, and where it ends. */
  start: number;
  end: number;
}

export interface TypedCommand extends Runnable {
  typed: TypedOption[];
  /** What stands between the command's name and its first option. */
  stray: string;
}

export const nameIn = (locale: string, { name, name_localizations }: Named) => name_localizations?.[locale] ?? name;

const isCalled = (item: Named, word: string, locale: string) =>
  [item.name, nameIn(locale, item)].some((name) => name.toLowerCase() === word.toLowerCase());

export function runnablesOf(commands: Command[]): Runnable[] {
  const below = (command: Command, path: CommandOption[]): Runnable[] => {
    const options = path[path.length - 1].options ?? [];
    if (!options.some(isBranch)) return [{ command, path, options }];
    return options.flatMap((branch) => below(command, [...path, branch]));
  };
  return commands.flatMap((command) => below(command, [command]));
}

/** Splits the text into a command and its options. A value runs to the next `name:` that is one of its options. */
export function splitCommand(text: string, commands: Command[], locale: string): TypedCommand | undefined {
  if (!text.trimStart().startsWith('/')) return undefined;
  const words = [...text.replace('/', ' ').matchAll(/\S+/g)];
  const runnable = runnablesOf(commands).find(({ path }) =>
    path.every((part, depth) => isCalled(part, words[depth]?.[0] ?? '', locale)),
  );
  if (!runnable) return undefined;
  const marks = [...text.matchAll(/(?<=\s)([^\s:]+):/g)].flatMap((match) => {
    const option = runnable.options.find((candidate) => isCalled(candidate, match[1], locale));
    return option ? [{ option, at: match.index, start: match.index + match[0].length }] : [];
  });
  const typed = marks.map(({ option, start }, index) => {
    const end = marks[index + 1]?.at ?? text.length;
    return { option, start, end, text: text.slice(start, end).trim() };
  });
  const lastWord = words[runnable.path.length - 1];
  return { ...runnable, typed, stray: text.slice(lastWord.index + lastWord[0].length, marks[0]?.at).trim() };
}

export const choicesOf = (option: CommandOption) =>
  option.type === OptionType.boolean
    ? [
        { name: 'True', value: true },
        { name: 'False', value: false },
      ]
    : (option.choices ?? []);

/** The value of a string, number or boolean option, checked against its declaration. */
export function readValue({ option, text }: TypedOption, locale: string): string | number | boolean {
  const { name, type } = option;
  const choices = choicesOf(option);
  if (choices.length > 0) {
    const choice =
      choices.find(({ value }) => String(value) === text) ?? choices.find((item) => isCalled(item, text, locale));
    if (!choice) throw new ClientError('notAChoice', name, choices.map(({ value }) => value).join(', '));
    return choice.value;
  }
  if (type === OptionType.string) {
    requireWithin('badLength', name, [...text].length, option.min_length ?? 0, option.max_length ?? 6000);
    return text;
  }
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  if (type === OptionType.integer && !Number.isSafeInteger(value)) throw new ClientError('notAnInteger', name);
  if (!Number.isFinite(value)) throw new ClientError('notANumber', name);
  requireWithin('outOfRange', name, value, option.min_value, option.max_value);
  return value;
}

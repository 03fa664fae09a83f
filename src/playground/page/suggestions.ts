// What the composer offers for the text so far. Pure: no DOM, no requests.
import { choicesOf, nameIn, type Runnable, runnablesOf, splitCommand } from '../client/command-text.ts';
import { type Choice, type CommandOption, OptionType } from '../model.ts';
import type { View } from '../protocol.ts';

export interface Suggestion {
  label: string;
  detail?: string;
  /** The whole text once it is taken, split at the caret. */
  before: string;
  after: string;
  /** Taking it opens the file picker. */
  attaches?: boolean;
}

export interface Hints {
  command?: Runnable;
  /** The option whose value holds the caret. */
  focused?: CommandOption;
  /** Options that have not been typed yet. */
  unused: Suggestion[];
  kind: 'commands' | 'options' | 'suggestions';
  items: Suggestion[];
  /** Whether Enter takes the first item instead of sending. */
  insistent: boolean;
}

type Context = Pick<View, 'commands' | 'locale' | 'users' | 'channels'>;

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const descriptionIn = (locale: string, item: CommandOption) =>
  item.description_localizations?.[locale] ?? item.description;

export const titleIn = (locale: string, { path }: Runnable) => `/${path.map((part) => nameIn(locale, part)).join(' ')}`;

function commandItems(text: string, { commands, locale }: Context): Suggestion[] {
  const wanted = fold(text.trim().slice(1));
  const rank = (runnable: Runnable) => {
    const names = [titleIn(locale, runnable), titleIn('', runnable)].map((name) => fold(name.slice(1)));
    const tests = [
      (it: string) => it === wanted,
      (it: string) => it.startsWith(wanted),
      (it: string) => it.includes(wanted),
    ];
    return tests.findIndex((test) => names.some(test));
  };
  return runnablesOf(commands)
    .filter((runnable) => rank(runnable) >= 0)
    .sort((a, b) => rank(a) - rank(b))
    .map((runnable) => {
      const label = titleIn(locale, runnable);
      const first = runnable.options.find(({ required, type }) => required && type !== OptionType.attachment);
      const detail = descriptionIn(locale, runnable.path[runnable.path.length - 1]);
      return { label, detail, before: `${label} ${first ? `${nameIn(locale, first)}:` : ''}`, after: '' };
    });
}

function valuesFor(option: CommandOption, { locale, users, channels }: Context): { name: string; value: string }[] {
  if (option.type === OptionType.user) {
    return Object.values(users).map(({ id, username }) => ({ name: `@${username}`, value: `<@${id}>` }));
  }
  if (option.type === OptionType.channel) {
    return channels.filter(({ guild }) => guild).map(({ id, name }) => ({ name: `#${name}`, value: `<#${id}>` }));
  }
  return choicesOf(option).map((choice) => ({ name: nameIn(locale, choice), value: String(choice.value) }));
}

/** `offered` is the bot's latest answer to autocomplete for the focused option. */
export function hintsFor(text: string, caret: number, context: Context, offered: Choice[]): Hints {
  const { locale } = context;
  const command = splitCommand(text, context.commands, locale);
  if (!command || (command.typed.length === 0 && !command.stray && !/\s$/.test(text))) {
    const items = text.trimStart().startsWith('/') ? commandItems(text, context) : [];
    const complete = command && !command.options.some(({ required }) => required);
    return { unused: [], kind: 'commands', items, insistent: !complete };
  }
  const optionItem = (option: CommandOption, head: string, after = ''): Suggestion => {
    const [label, attaches] = [nameIn(locale, option), option.type === OptionType.attachment];
    const before = `${head.trimEnd()} ${attaches ? '' : `${label}:`}`;
    return { label, detail: descriptionIn(locale, option), before, after, attaches };
  };
  const free = command.options.filter((option) => !command.typed.some((typed) => typed.option === option));
  const here = command.typed.find(({ start, end }) => start <= caret && caret <= end);
  const common = { command, focused: here?.option, unused: free.map((option) => optionItem(option, text)) };

  // After a space, the last word may be the start of another option's name.
  const [, head = '', word = ''] = text.slice(0, caret).match(/^(.*\s)(\S*)$/s) ?? [];
  const mayBeName = caret === text.length && (!here || head.slice(here.start).trim() !== '');
  const named = mayBeName ? free.filter((option) => nameIn(locale, option).startsWith(word.toLowerCase())) : [];
  if (named.length > 0 || !here) {
    return { ...common, kind: 'options', items: named.map((option) => optionItem(option, head)), insistent: false };
  }
  const fixed = valuesFor(here.option, context);
  const values = here.option.autocomplete
    ? offered.map((choice) => ({ name: nameIn(locale, choice), value: String(choice.value) }))
    : fixed.filter(({ name, value }) => fold(`${name} ${value}`).includes(fold(here.text)));
  const items = values.map(({ name, value }) => ({
    label: name,
    before: `${text.slice(0, here.start)}${value} `,
    after: text.slice(here.end),
  }));
  const isChosen = fixed.some(({ name, value }) => [name, value].map(fold).includes(fold(here.text)));
  return { ...common, kind: 'suggestions', items, insistent: fixed.length > 0 && !isChosen };
}

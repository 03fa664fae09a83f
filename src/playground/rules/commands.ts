import { z } from 'zod';
import { type Command, type CommandOption, isBranch, type Localisations, OptionType } from '../model.ts';
import { allDifferent, between, lengthOf, rule, sum, text } from './refusal.ts';

const LOCALES = (
  'ar bg cs da de el en-GB en-US es-419 es-ES fi fr he hi hr hu id it ja ko lt nl no pl pt-BR ro ru sv-SE th tr uk ' +
  'vi zh-CN zh-TW'
).split(' ');

const localised = (value: z.ZodType<string>) =>
  z
    .record(z.string(), value)
    .refine(
      (all) => Object.keys(all).every((key) => LOCALES.includes(key)),
      rule('ENUM_TYPE_COERCE', 'Unknown locale.'),
    )
    .nullish();

const slashName = z
  .string()
  .refine(
    (name) => /^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u.test(name) && name === name.toLowerCase(),
    rule('APPLICATION_COMMAND_INVALID_NAME', 'Command name is invalid'),
  );

const described = {
  name: slashName,
  name_localizations: localised(slashName),
  description: text(1, 100),
  description_localizations: localised(text(1, 100)),
};

const choice = <T extends string | number>(value: z.ZodType<T>) =>
  z.object({ name: text(1, 100), name_localizations: localised(text(1, 100)), value });

export const suggestionsSchema = z.object({ choices: z.array(choice(z.union([text(0, 100), z.number()]))).max(25) });

// Discord leaves false flags out of what it stores.
const flag = z
  .boolean()
  .nullish()
  .transform((value) => value || undefined);

const plain = { ...described, required: flag };
const choosable = <T extends string | number>(value: z.ZodType<T>) => ({
  ...plain,
  autocomplete: flag,
  choices: z.array(choice(value)).max(25).nullish(),
});
const numeric = (type: number, value: z.ZodType<number>) =>
  z.object({ type: z.literal(type), ...choosable(value), min_value: value.nullish(), max_value: value.nullish() });

const valueOptions = [
  z.object({
    type: z.literal(OptionType.string),
    ...choosable(text(0, 100)),
    min_length: between(0, 6000).nullish(),
    max_length: between(1, 6000).nullish(),
  }),
  numeric(OptionType.integer, z.int()),
  numeric(OptionType.number, z.number()),
  z.object({ type: z.literal(OptionType.channel), ...plain, channel_types: z.array(z.int()).nullish() }),
  z.object({ type: z.literal([OptionType.boolean, OptionType.user, 8, 9, OptionType.attachment]), ...plain }),
] as const;

function translationsDiffer(options: CommandOption[]): boolean {
  return options.every((option) =>
    Object.entries(option.name_localizations ?? {}).every(([locale, name]) =>
      options.every(
        (other) => other === option || (other.name !== name && other.name_localizations?.[locale] !== name),
      ),
    ),
  );
}

const siblings = (option: z.ZodType<CommandOption>) =>
  z
    .array(option)
    .max(25)
    .refine(
      (options) => allDifferent(options.map(({ name }) => name)) && translationsDiffer(options),
      rule('APPLICATION_COMMAND_OPTIONS_NAME_INVALID', 'Option names must be unique, in every locale'),
    )
    .refine(
      (options) => options.every(({ required }, index) => !required || index === 0 || options[index - 1].required),
      rule('APPLICATION_COMMAND_OPTIONS_REQUIRED_INVALID', 'Required options must be placed before the others'),
    )
    .refine(
      (options) => options.every(isBranch) || !options.some(isBranch),
      rule('APPLICATION_COMMAND_OPTIONS_TYPE_INVALID', 'Subcommands and groups cannot be mixed with other options'),
    )
    .refine(
      (options) => !options.some(({ autocomplete, choices }) => autocomplete && choices?.length),
      rule('APPLICATION_COMMAND_OPTIONS_CHOICES_INVALID', 'An option with choices cannot have autocomplete'),
    )
    .nullish();

const subcommand = z.object({
  type: z.literal(OptionType.subcommand),
  ...described,
  options: siblings(z.discriminatedUnion('type', valueOptions)),
});
const group = z.object({ type: z.literal(OptionType.group), ...described, options: siblings(subcommand) });

const longest = (value: string, translations: Localisations | undefined) =>
  Math.max(...[value, ...Object.values(translations ?? {})].map(lengthOf));

function sizeOf(part: Omit<CommandOption, 'type'>): number {
  return sum([
    longest(part.name, part.name_localizations),
    longest(part.description, part.description_localizations),
    ...(part.choices ?? []).map((item) => longest(item.name, item.name_localizations) + lengthOf(String(item.value))),
    ...(part.options ?? []).map(sizeOf),
  ]);
}

const setOf = (values: number[]) =>
  z.array(z.literal(values)).min(1).refine(allDifferent, rule('SET_TYPE_ALREADY_CONTAINS_VALUE', 'Repeated value.'));

const availability = {
  default_member_permissions: z
    .union([z.string().regex(/^\d+$/), z.int().min(0).transform(String)])
    .nullable()
    .default(null),
  contexts: setOf([0, 1, 2]).nullable().default(null),
  integration_types: setOf([0, 1]).nullish(),
  dm_permission: z.boolean().nullish(),
  nsfw: z.boolean().nullish(),
};

const slashCommand = z
  .object({
    type: z.literal(1).default(1),
    ...described,
    ...availability,
    options: siblings(z.discriminatedUnion('type', [subcommand, group, ...valueOptions])),
  })
  .refine(
    (command) => sizeOf(command) <= 8000,
    rule('APPLICATION_COMMAND_TOO_LARGE', 'Command exceeds maximum size (8000)'),
  );

const menuCommand = z.object({
  type: z.literal([2, 3]),
  name: text(1, 32),
  name_localizations: localised(text(1, 32)),
  description: z.literal('').default(''),
  ...availability,
});

export const commandsSchema: z.ZodType<Omit<Command, 'id'>[]> = z
  .array(z.discriminatedUnion('type', [slashCommand, menuCommand]))
  .refine(
    (commands) => allDifferent(commands.map(({ type, name }) => `${type} ${name}`)),
    rule('APPLICATION_COMMANDS_DUPLICATE_NAME', 'Application command names must be unique'),
  );

import { isDeepStrictEqual } from 'node:util';
import {
  type APIApplicationCommandBasicOption,
  ApplicationIntegrationType,
  DiscordAPIError,
  InteractionContextType,
  OAuth2Scopes,
  ApplicationCommandOptionType as OptionType,
  PermissionFlagsBits,
  PermissionsBitField,
  type REST,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from 'discord.js';
import { generalCommands } from '../../commands/general/index.ts';
import { methods } from '../../commands/methods.ts';
import type { Command, ManagersCommand } from '../declare/command.ts';
import type { Option } from '../declare/option.ts';
import { catalogues } from '../i18n/index.ts';
import { hasSuggestions } from './features/autocomplete.ts';
import { threadPermissions } from './features/threads.ts';

const { en, pt } = catalogues;
/** The only Portuguese that Discord has. */
const PORTUGUESE = 'pt-BR';

function optionJson(
  name: string,
  { describe, input, required }: Option<unknown>,
  autocomplete: boolean,
): APIApplicationCommandBasicOption {
  const common = {
    name,
    description: describe(en),
    description_localizations: { [PORTUGUESE]: describe(pt) },
    required,
  };
  switch (input.type) {
    case 'text':
      return autocomplete
        ? { ...common, type: OptionType.String, autocomplete }
        : { ...common, type: OptionType.String };
    case 'integer':
      return { ...common, type: OptionType.Integer, min_value: input.min, max_value: input.max };
    case 'choice':
      return { ...common, type: OptionType.String, choices: input.choices.map((value) => ({ name: value, value })) };
    case 'boolean':
      return { ...common, type: OptionType.Boolean };
    case 'file':
      return { ...common, type: OptionType.Attachment };
  }
}

const naming = ({ name, text }: Command | ManagersCommand) => ({
  name,
  name_localizations: { [PORTUGUESE]: text(pt).name },
  description: text(en).description,
  description_localizations: { [PORTUGUESE]: text(pt).description },
});

const optionsJson = (command: Command) =>
  Object.entries(command.options)
    .map(([name, option]) => optionJson(name, option, hasSuggestions(command, name)))
    .sort((a, b) => Number(b.required) - Number(a.required));

function commandJson(command: Command | ManagersCommand): RESTPostAPIChatInputApplicationCommandsJSONBody {
  if ('options' in command) {
    return {
      ...naming(command),
      options: optionsJson(command),
      integration_types: [ApplicationIntegrationType.GuildInstall, ApplicationIntegrationType.UserInstall],
      contexts: [InteractionContextType.Guild, InteractionContextType.BotDM, InteractionContextType.PrivateChannel],
    };
  }
  return {
    ...naming(command),
    options: command.subcommands.map((sub) => ({
      ...naming(sub),
      type: OptionType.Subcommand,
      options: optionsJson(sub),
    })),
    default_member_permissions: String(PermissionFlagsBits.ManageGuild),
    integration_types: [ApplicationIntegrationType.GuildInstall],
    contexts: [InteractionContextType.Guild],
  };
}

/** Commands registered in one guild have no say in where else they appear. */
function commandsJson(inGuild: boolean): RESTPostAPIChatInputApplicationCommandsJSONBody[] {
  return [...methods, ...generalCommands]
    .map(commandJson)
    .map(({ integration_types, contexts, ...json }) => (inGuild ? json : { ...json, integration_types, contexts }));
}

const DECLARED_FIELDS = [
  ...['name', 'description', 'name_localizations', 'description_localizations', PORTUGUESE],
  ...['options', 'type', 'required', 'autocomplete', 'choices', 'value', 'min_value', 'max_value', 'max_length'],
  'default_member_permissions',
];

/** Without the ids and the defaults that Discord adds to what it was given. */
function essence(commands: { name: string }[], inGuild: boolean): unknown {
  const fields = inGuild ? DECLARED_FIELDS : [...DECLARED_FIELDS, 'integration_types', 'contexts'];
  const sorted = commands.map((command) => ({ type: 1, ...command })).sort((a, b) => a.name.localeCompare(b.name));
  return JSON.parse(JSON.stringify(sorted, fields), (_, value) =>
    value === null || value === false || value.length === 0 ? undefined : value,
  );
}

/** Overwrites the registered commands if they differ from the declared ones, and says whether it did. */
export async function registerCommands(rest: REST, applicationId: string, guildId?: string): Promise<boolean> {
  const inGuild = guildId !== undefined;
  const route = inGuild
    ? Routes.applicationGuildCommands(applicationId, guildId)
    : Routes.applicationCommands(applicationId);
  const body = commandsJson(inGuild);
  const registered = await rest
    .get(route, { query: new URLSearchParams({ with_localizations: 'true' }) })
    .catch((error) => {
      // Listing only saves an overwrite, so a stand-in or a proxy need not offer it.
      if (error instanceof DiscordAPIError && [404, 405].includes(error.status)) return [];
      throw error;
    });
  if (isDeepStrictEqual(essence(registered as { name: string }[], inGuild), essence(body, inGuild))) return false;
  await rest.put(route, { body });
  return true;
}

/** Replies to commands need no permission, so the link asks only for what tutoring threads need. */
export function inviteLink(applicationId: string): string {
  const query = new URLSearchParams({
    client_id: applicationId,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(PermissionsBitField.resolve(threadPermissions)),
  });
  return `https://discord.com/oauth2/authorize?${query}`;
}

// Who may do what. A custom id names a session, but it is never taken as the right to open it.
import { without } from '../declare/request.ts';
import { derivedId } from '../store/ids.ts';
import type { Session } from '../store/sessions.ts';
import type { Exchange } from './exchange.ts';
import { Declined } from './failures.ts';

export const owns = ({ userId }: Exchange, session: Session): boolean => session.userId === userId;

/** The person's own session, or a public one. */
export async function visibleSession(exchange: Exchange, id: string): Promise<Session> {
  const session = await exchange.store.sessions.find(id);
  if (!session || (session.private && !owns(exchange, session))) throw new Declined((t) => t.bot.sessions.gone);
  return session;
}

/** The person's own session of this kind on the same problem. Asking again gives the same one. */
export function copyOf(
  exchange: Exchange,
  source: Session,
  kind: Session['kind'],
  isPrivate: boolean,
): Promise<Session> {
  const { userId, store } = exchange;
  const id = derivedId(source.id, userId, kind);
  const request = without(source.request, 'work', 'answer');
  return store.sessions.create({ id, userId, kind, request, private: isPrivate });
}

/** The guild that the person manages. A server can open any command to anyone, so Discord's own check is not enough. */
export function managedGuild({ interaction }: Exchange): string {
  if (!interaction.inGuild() || !interaction.memberPermissions.has('ManageGuild')) {
    throw new Declined((t) => t.bot.classroom.managersOnly);
  }
  return interaction.guildId;
}

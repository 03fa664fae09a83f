import { html, nothing } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { type Channel, ChannelType, isThread } from '../model.ts';
import type { Composer } from './composer.ts';
import { dialogsView } from './dialogs.ts';
import { botMessage, messageView, userAvatar } from './message.ts';
import { channelTitle, type Page, ROLES } from './page.ts';

const LANGUAGES = [
  ['en', 'English'],
  ['pt', 'Português'],
] as const;

function channelsView(page: Page) {
  const { text, view } = page;
  const link = (channel: Channel) => html`<button class=${isThread(channel) ? 'thread' : ''}
    aria-current=${channel.id === view.seat.channelId} @click=${() => page.sit({ channelId: channel.id })}
    >${isThread(channel) ? channel.name : channelTitle(channel)}</button>`;
  const roles = ROLES.map(
    (role) => html`<button aria-pressed=${role === view.seat.role} @click=${() => page.sit({ role })}>
      ${userAvatar(view.users[role].id, page)}${text.roles[role]}
    </button>`,
  );
  const languages = LANGUAGES.map(
    ([language, name]) =>
      html`<button aria-pressed=${language === view.seat.language} @click=${() => page.sit({ language })}>${name}</button>`,
  );
  return html`<nav class="side ${page.drawer === 'channels' ? 'open' : ''}" aria-label=${text.channels}>
    <h2>${text.guild}</h2>
    <div class="list">
      <h3>${text.textChannels}</h3>${view.channels.filter(({ guild }) => guild).map(link)}
      <h3>${text.directMessages}</h3>${view.channels.filter(({ type }) => type === ChannelType.dm).map(link)}
    </div>
    <div class="list seat">
      <h3>${text.user}</h3>${roles}
      <h3>${text.language}</h3><div class="pair">${languages}</div>
    </div>
  </nav>`;
}

const exampleView = (command: string, composer: Composer) =>
  html`<button class="example" @click=${() => composer.run(command)}>${command}</button>`;

function examplesView(page: Page, composer: Composer) {
  const { text, view } = page;
  return html`<aside class="side ${page.drawer === 'examples' ? 'open' : ''}" aria-label=${text.examples}>
    <h2>${text.examples}</h2>
    <div class="list">${view.examples.map(
      ({ group, commands }) =>
        html`<h3>${group[view.seat.language]}</h3>${commands.map((command) => exampleView(command, composer))}`,
    )}</div>
  </aside>`;
}

function welcomeView(channel: Channel, page: Page, composer: Composer) {
  if (isThread(channel)) return html`<div class="welcome"><h2>${channel.name}</h2></div>`;
  const { text, view } = page;
  const firsts = view.messages.length > 0 ? [] : (view.examples[0]?.commands.slice(0, 3) ?? []);
  return html`<div class="welcome">
    <h2>${text.welcome(channelTitle(channel))}</h2>
    <p>${text.introduction} ${firsts.length > 0 ? text.tryOne : nothing}</p>
    ${firsts.map((command) => exampleView(command, composer))}
  </div>`;
}

function noticeView({ notice, text }: Page) {
  if (!notice) return nothing;
  const body =
    notice === 'sending'
      ? html`<p class="thinking">${text.sending}</p>`
      : html`<p class="error" role="alert">${text.problems.noResponse()}</p>`;
  return html`<div class="notice private">${botMessage(body, '')}</div>`;
}

export function pageView(page: Page, composer: Composer) {
  const { text, view } = page;
  const channel = page.channel() ?? view.channels[0];
  const status = !page.connected ? text.disconnected : !view.botOnline && text.waitingForBot;
  const messages = view.messages.filter(({ id }) => !page.dismissed.has(id));
  const openDrawer = (drawer: Page['drawer']) => () => page.update({ drawer });
  return html`${channelsView(page)}
    <main>
      <header>
        <button class="menu" aria-label=${text.channels} @click=${openDrawer('channels')}>☰</button>
        <h1>${channelTitle(channel)}</h1>
        <small>${text.roles[view.seat.role]}</small>
        <button class="button secondary more" @click=${openDrawer('examples')}>${text.examples}</button>
      </header>
      ${status ? html`<p class="status" role="status">${status}</p>` : nothing}
      <div class="scroller"><div role="log">
        ${welcomeView(channel, page, composer)}
        ${repeat(
          messages,
          ({ id }) => id,
          (message) => messageView(message, page, composer),
        )}
        ${noticeView(page)}
      </div></div>
      ${composer.view()}
    </main>
    ${examplesView(page, composer)}
    ${page.drawer ? html`<div class="shade" @click=${openDrawer(undefined)}></div>` : nothing}
    ${dialogsView(page)}`;
}

import { html, nothing } from 'lit-html';
import { type Attachment, type Embed, embedShows, type Message } from '../model.ts';
import type { Composer } from './composer.ts';
import { controlsView } from './controls.ts';
import { formatTime, markdownView } from './markdown.ts';
import { BOT_NAME, localUrl, type Page } from './page.ts';

export const botAvatar = html`<span class="avatar bot" aria-hidden="true">∇</span>`;

export const userAvatar = (userId: string, page: Page) =>
  html`<span class="avatar ${page.roleOf(userId)}" aria-hidden="true">${page.userName(userId)[0]}</span>`;

export const botMessage = (body: unknown, time: string) => html`${botAvatar}
  <div class="body"><header><b>${BOT_NAME}</b><span class="tag">APP</span><small>${time}</small></header>${body}</div>`;

function pictureView(picture: Attachment | undefined, page: Page) {
  if (!picture) return nothing;
  const { width, height, description, filename } = picture;
  return html`<button class="picture" title=${page.text.enlarge} @click=${() => page.update({ picture })}>
    <img src=${localUrl(picture)} alt=${description ?? filename} width=${width ?? nothing} height=${height ?? nothing}>
  </button>`;
}

function fileView(file: Attachment, page: Page) {
  if (file.content_type.startsWith('image/')) return pictureView(file, page);
  const size = file.size < 1024 ? `${file.size} B` : `${Math.round(file.size / 1024)} KB`;
  return html`<div class="card"><a href=${localUrl(file)} download>${file.filename}</a><small>${size}</small></div>`;
}

function embedView(embed: Embed, { attachments }: Message, page: Page) {
  const colour = embed.color ? `border-color: #${embed.color.toString(16).padStart(6, '0')}` : nothing;
  const pictures = attachments.filter((file) => embedShows([embed], file));
  const fields = embed.fields?.map(
    ({ name, value, inline }) =>
      html`<div class=${inline ? 'inline' : ''}>${markdownView(name, page, 'title')}${markdownView(value, page)}</div>`,
  );
  return html`<div class="embed" style=${colour}>
    ${embed.author ? html`<b>${embed.author.name}</b>` : nothing}
    ${markdownView(embed.title, page, 'title')} ${markdownView(embed.description, page)}
    ${fields?.length ? html`<div class="fields">${fields}</div>` : nothing}
    ${pictures.map((picture) => pictureView(picture, page))}
    ${embed.footer ? html`<small>${embed.footer.text}</small>` : nothing}
  </div>`;
}

function originView({ origin }: Message, page: Page, composer: Composer) {
  if (!origin?.command) return nothing;
  const typed = origin.command;
  const command = html`<button class="mention" title=${page.text.reuse} @click=${() => composer.fill(typed)}>${typed}</button>`;
  return html`<div class="origin">
    ${userAvatar(origin.user.id, page)}<b>${page.userName(origin.user.id)}</b> ${page.text.used} ${command}
  </div>`;
}

function threadView({ id }: Message, page: Page) {
  const thread = page.channel(id);
  if (!thread) return nothing;
  return html`<button class="card" @click=${() => page.sit({ channelId: id })}>
    <b>${thread.name}</b><span class="link">${page.text.openThread}</span>
  </button>`;
}

function privateNote({ id, privateTo }: Message, page: Page) {
  if (!privateTo) return nothing;
  const dismiss = () => page.update({ dismissed: page.dismissed.add(id) });
  return html`<small>${page.text.onlyYou} • <button class="link" @click=${dismiss}>${page.text.dismiss}</button></small>`;
}

export function messageView(message: Message, page: Page, composer: Composer) {
  const { content, embeds, attachments, loading, edited_timestamp } = message;
  const body = [
    loading ? html`<p class="thinking">${page.text.thinking}</p>` : markdownView(content, page),
    attachments.filter((file) => !embedShows(embeds, file)).map((file) => fileView(file, page)),
    embeds.map((embed) => embedView(embed, message, page)),
    controlsView(message, page),
    threadView(message, page),
    privateNote(message, page),
  ];
  const time = `${formatTime(new Date(message.timestamp), 't', page)} ${edited_timestamp ? page.text.edited : ''}`;
  return html`<article class=${message.privateTo ? 'private' : ''}>
    ${originView(message, page, composer)}${botMessage(body, time)}
  </article>`;
}

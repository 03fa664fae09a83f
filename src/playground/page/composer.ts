import { html, nothing } from 'lit-html';
import { createRef, ref } from 'lit-html/directives/ref.js';
import { nameIn, splitCommand } from '../client/command-text.ts';
import { type Choice, FILE_SIZE_LIMIT, OptionType } from '../model.ts';
import { encodeFile, type Page, scrollToEnd } from './page.ts';
import { descriptionIn, type Hints, hintsFor, type Suggestion, titleIn } from './suggestions.ts';

const AUTOCOMPLETE_DELAY_MS = 120;

/** Keeps the focus, and a phone's keyboard, in the message box. */
const keepFocus = (event: Event) => event.preventDefault();

/** The message box, with its command picker. The text and the caret live in the textarea itself. */
export class Composer {
  readonly #box = createRef<HTMLTextAreaElement>();
  readonly #picker = createRef<HTMLInputElement>();
  #file?: File;
  #error?: string;
  #open = false;
  /** The item reached with the arrow keys. */
  #moved?: number;
  #offered?: { option: string; choices: Choice[] };
  #autocompleteTimer?: number;

  constructor(private readonly page: Page) {}

  get #text(): string {
    return this.#box.value?.value ?? '';
  }

  fill(before: string, after = ''): void {
    const box = this.#box.value;
    if (!box) return;
    box.value = before + after;
    box.focus();
    box.setSelectionRange(before.length, before.length);
    this.#changed();
  }

  /** Sends a command. One that Discord's app would hold back ends up in the box, with the reason. */
  async run(text: string, file?: File): Promise<void> {
    const { page } = this;
    const { commands, locale } = page.view;
    const command = splitCommand(text, commands, locale);
    const option = command?.options.find(({ type }) => type === OptionType.attachment);
    const refuse = (error: string) => {
      if (!this.#text) this.fill(text);
      [this.#error, this.#file] = [error, file];
      page.update({ notice: undefined });
    };
    if (!text.trimStart().startsWith('/')) return refuse(page.text.onlyCommands);
    if (file && command && !option) return refuse(page.text.takesNoFile);
    if (file && file.size > FILE_SIZE_LIMIT) return refuse(page.text.problems.fileTooLarge(file.name));
    this.#error = undefined;
    page.update({ notice: 'sending', drawer: undefined });
    scrollToEnd();
    const files = file && option ? { [option.name]: await encodeFile(file) } : {};
    const error = await page.interact({ type: 'command', text, files });
    if (error && error.problem !== 'noResponse') return refuse(page.explain(error));
    page.update({ notice: error && 'failed' });
  }

  view() {
    const { text } = this.page;
    const hints = this.#hints();
    const listed = this.#open && hints.items.length > 0;
    const active = listed ? this.#active(hints) : undefined;
    return html`<div class="composer">
      ${listed ? this.#listView(hints, active) : nothing}
      ${this.#error ? html`<p class="error" role="alert">${this.#error}</p>` : nothing}
      ${this.#commandView(hints)} ${this.#fileView()}
      <div class="box">
        <button class="round" aria-label=${text.attach} title=${text.attach} @click=${() => this.#pickFile()}>+</button>
        <input type="file" hidden ${ref(this.#picker)} @change=${() => this.#attach(this.#picker.value?.files?.[0])}>
        <textarea ${ref(this.#box)} rows="1" role="combobox" aria-expanded=${listed} aria-controls="suggestions"
          aria-activedescendant=${active === undefined ? nothing : `suggestion-${active}`}
          aria-label=${text.placeholder} placeholder=${text.placeholder} enterkeyhint="send"
          autocapitalize="off" autocomplete="off" spellcheck="false"
          @input=${() => this.#changed()} @click=${() => this.#changed()} @blur=${() => this.#hide()}
          @keydown=${(event: KeyboardEvent) => this.#keyDown(event)}
          @keyup=${({ key }: KeyboardEvent) => /^(ArrowLeft|ArrowRight|Home|End)$/.test(key) && this.#changed()}
        ></textarea>
        <button class="round send" aria-label=${text.send} title=${text.send} @mousedown=${keepFocus}
          @click=${() => this.#send()}>➤</button>
      </div>
    </div>`;
  }

  #listView({ kind, items }: Hints, active: number | undefined) {
    const title = this.page.text[kind];
    return html`<div class="suggestions" id="suggestions" role="listbox" aria-label=${title} @mousedown=${keepFocus}>
      <h3>${title}</h3>
      ${items.map(
        (item, index) => html`<div role="option" id="suggestion-${index}" aria-selected=${index === active}
          @click=${() => this.#take(item)}><b>${item.label}</b> <small>${item.detail}</small></div>`,
      )}
    </div>`;
  }

  #commandView({ command, focused, unused }: Hints) {
    if (!command) return nothing;
    const { locale } = this.page.view;
    const about = focused ?? command.path[command.path.length - 1];
    const isRequired = (label: string) => command.options.some((it) => it.required && nameIn(locale, it) === label);
    return html`<div class="hint" @mousedown=${keepFocus}>
      <p><b>${focused ? nameIn(locale, focused) : titleIn(locale, command)}</b> ${descriptionIn(locale, about)}</p>
      <div class="chips">${unused.map(
        (item) => html`<button class=${isRequired(item.label) ? 'required' : ''} title=${item.detail}
          @click=${() => this.#take(item)}>${item.label}</button>`,
      )}</div>
    </div>`;
  }

  #fileView() {
    if (!this.#file) return nothing;
    return html`<p class="hint">
      <b>${this.#file.name}</b> <button class="link" @click=${() => this.#attach()}>${this.page.text.remove}</button>
    </p>`;
  }

  #hints(): Hints {
    const caret = this.#box.value?.selectionStart ?? 0;
    const hints = hintsFor(this.#text, caret, this.page.view, []);
    const offered = this.#offered;
    if (!offered || offered.option !== hints.focused?.name) return hints;
    return hintsFor(this.#text, caret, this.page.view, offered.choices);
  }

  #active({ insistent }: Hints): number | undefined {
    return this.#moved ?? (insistent ? 0 : undefined);
  }

  #changed(): void {
    [this.#open, this.#moved, this.#error] = [true, undefined, undefined];
    const box = this.#box.value;
    if (box) {
      box.style.height = 'auto';
      box.style.height = `${box.scrollHeight}px`;
    }
    clearTimeout(this.#autocompleteTimer);
    const { focused } = this.#hints();
    if (!focused?.autocomplete) this.#offered = undefined;
    else this.#autocompleteTimer = setTimeout(() => this.#autocomplete(focused.name), AUTOCOMPLETE_DELAY_MS);
    this.page.draw();
  }

  async #autocomplete(option: string): Promise<void> {
    const text = this.#text;
    const { choices = [] } = await this.page.send({ type: 'autocomplete', text, option });
    if (text !== this.#text) return;
    this.#offered = { option, choices };
    this.page.draw();
  }

  #hide(): void {
    this.#open = false;
    this.page.draw();
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.shiftKey) return;
    const hints = this.#hints();
    const items = this.#open ? hints.items : [];
    const active = this.#active(hints);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && items.length > 0) {
      this.#moved = ((active ?? Math.min(-step, 0)) + step + items.length) % items.length;
      this.page.draw();
      document.getElementById(`suggestion-${this.#moved}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') {
      if (active !== undefined && items[active]) this.#take(items[active]);
      else this.#send();
    } else if (event.key === 'Tab' && this.#open) {
      // Tab leaves what was typed alone unless a suggestion is marked: it moves on to the next option.
      const leavesValue = hints.kind === 'suggestions' && active === undefined;
      const item = (leavesValue ? undefined : items[active ?? 0]) ?? hints.unused[0];
      if (!item) return;
      this.#take(item);
    } else if (event.key === 'Escape') this.#hide();
    else return;
    event.preventDefault();
  }

  #take({ before, after, attaches }: Suggestion): void {
    this.fill(before, after);
    if (attaches) this.#pickFile();
  }

  #pickFile(): void {
    if (!this.#picker.value) return;
    // Otherwise choosing the same file again is no change.
    this.#picker.value.value = '';
    this.#picker.value.click();
  }

  #attach(file?: File): void {
    [this.#file, this.#error] = [file, undefined];
    this.#box.value?.focus();
    this.page.draw();
  }

  #send(): void {
    const [text, file] = [this.#text, this.#file];
    if (!text.trim()) return;
    this.#file = undefined;
    this.fill('');
    this.run(text, file);
  }
}

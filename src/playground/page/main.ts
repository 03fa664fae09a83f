import { render } from 'lit-html';
import type { Seat, View } from '../protocol.ts';
import { Composer } from './composer.ts';
import { connect } from './connection.ts';
import { pageView } from './layout.ts';
import { Page } from './page.ts';

// Kept per tab, so that two tabs can be two people.
const SEAT_KEY = 'numtutor-seat';

function savedSeat(): Seat {
  const saved = sessionStorage.getItem(SEAT_KEY);
  return saved ? JSON.parse(saved) : { role: 'student', language: navigator.language.startsWith('pt') ? 'pt' : 'en' };
}

function createPage(view: View): Page {
  let queued = false;
  const draw = () => {
    queued = false;
    document.documentElement.lang = created.view.seat.language;
    render(pageView(created, composer), document.body);
    for (const dialog of document.querySelectorAll<HTMLDialogElement>('dialog:not([open])')) dialog.showModal();
  };
  // Queued, as drawing moves the focus, and that asks for another drawing.
  const created = new Page(view, send, () => {
    if (!queued) queueMicrotask(draw);
    queued = true;
  });
  const composer = new Composer(created);
  return created;
}

let page: Page | undefined;

const send = connect({
  opened: () => send({ type: 'sit', seat: savedSeat() }),
  closed: () => page?.update({ connected: false }),
  show(view) {
    sessionStorage.setItem(SEAT_KEY, JSON.stringify(view.seat));
    page ??= createPage(view);
    page.update({ view, connected: true });
  },
});

import type { Style, Tone } from '../descriptions.ts';

/** Every colour is `#rrggbb`. */
export interface Theme extends Record<Tone, string> {
  background: string;
  /** Headers and alternate rows. */
  raised: string;
  grid: string;
}

/** The hues are Okabe and Ito's colour-blind-safe set, lightened or darkened to stand out from each background. */
export const themes: Record<Style['theme'], Theme> = {
  dark: {
    background: '#1e1f24',
    raised: '#2a2c33',
    grid: '#383b44',
    ink: '#f0f2f5',
    muted: '#a4aab6',
    blue: '#569cff',
    orange: '#f59e2e',
    green: '#2cc79a',
    purple: '#e08fcb',
    sky: '#9be3f7',
    current: '#f9ef62',
    rejected: '#ff6552',
  },
  light: {
    background: '#ffffff',
    raised: '#f0f2f6',
    grid: '#dde0e7',
    ink: '#16181d',
    muted: '#626977',
    blue: '#0b66c2',
    orange: '#d27400',
    green: '#00845e',
    purple: '#b8529c',
    sky: '#2799cf',
    current: '#45147f',
    rejected: '#c22a17',
  },
};

/** The colour that lies `share` of the way from one colour to another. */
export function mix(from: string, to: string, share: number): string {
  const channel = (at: number) => {
    const [a, b] = [from, to].map((colour) => Number.parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}

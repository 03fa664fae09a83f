import type { Preferences } from '../lessons/preferences.ts';
import { render } from '../render/index.ts';
import type { Illustration } from './reply.ts';

export interface Image {
  /** With its extension. */
  name: string;
  alt: string;
  png: Buffer;
}

export async function draw(illustrations: Illustration[], { theme, decimalComma }: Preferences): Promise<Image[]> {
  const images: Image[] = [];
  for (const { name, alt, picture } of illustrations) {
    images.push({ name: `${name}.png`, alt, png: await render(picture, { theme, decimalComma }) });
  }
  return images;
}

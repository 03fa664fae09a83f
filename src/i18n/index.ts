import * as en from './en/index.ts';
import * as pt from './pt/index.ts';

/** English defines the shape, so a missing or mistyped translation does not compile. */
export type Catalogue = typeof en;

export const languages = ['en', 'pt'] as const;
export type Language = (typeof languages)[number];

export const catalogues: Record<Language, Catalogue> = { en, pt };

/** The language for a Discord or POSIX locale such as `pt-BR` or `pt_PT.UTF-8`. */
export function languageOf(locale: string | undefined): Language {
  return locale?.toLowerCase().startsWith('pt') ? 'pt' : 'en';
}

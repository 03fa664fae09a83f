import { type APIModalInteractionResponseCallbackData, ComponentType, TextInputStyle } from 'discord.js';
import { clip } from '../jobs/reply.ts';

export const MODAL_FIELDS = 5;
export const FIELD_LENGTH = 4000;

export interface Field {
  name: string;
  label: string;
  description?: string;
  placeholder?: string;
  value?: string;
  required?: boolean;
  multiline?: boolean;
}

export type Modal = APIModalInteractionResponseCallbackData;

export function modal(id: string, title: string, fields: Field[]): Modal {
  return {
    custom_id: id,
    title: clip(title, 45),
    components: fields.map(({ name, label, description, placeholder, value, required = false, multiline }) => ({
      type: ComponentType.Label,
      label: clip(label, 45),
      description: description && clip(description, 100),
      component: {
        type: ComponentType.TextInput,
        custom_id: name,
        style: multiline ? TextInputStyle.Paragraph : TextInputStyle.Short,
        placeholder: placeholder && clip(placeholder, 100),
        value: value && value.length <= FIELD_LENGTH ? value : undefined,
        required,
      },
    })),
  };
}

/** `3 iterations`. Both languages use the singular for 1 alone. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

import { expect, it } from 'vitest';
import { BoundedMap } from '../../src/playground/server/bounded-map.ts';

it('forgets the oldest entries past its count', () => {
  const map = new BoundedMap({ count: 2 });
  for (const key of 'abc') map.set(key, key);
  expect([...map.keys()]).toEqual(['b', 'c']);
});

it('counts a replaced or deleted value’s size no longer', () => {
  const map = new BoundedMap<number>({ count: 10, bytes: 10, sizeOf: (size) => size });
  map.set('a', 4).set('b', 6).set('b', 3).set('c', 3);
  expect([...map.keys()]).toEqual(['a', 'b', 'c']);
  map.delete('b');
  map.set('d', 4);
  expect([...map.keys()]).toEqual(['c', 'd']);
});

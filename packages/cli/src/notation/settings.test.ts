import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseSettings } from './settings';

it('reads back any numbers, vectors, truths and words', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const value = fc.oneof(number, fc.array(number, { minLength: 2 }), fc.boolean(), fc.constantFrom('wide', '0x10'));
  fc.assert(
    fc.property(fc.dictionary(fc.stringMatching(/^[a-z][\w-]*$/), value), (settings) => {
      const text = Object.entries(settings).map(([key, each]) => `${key}=${each}`);
      expect(parseSettings('--flag', text.join(','))).toEqual(settings);
    }),
  );
});

it('allows spaces', () => {
  expect(parseSettings('--flag', 'eye = 0, 1, -2, height=2')).toEqual({ eye: [0, 1, -2], height: 2 });
});

it.each(['30', 'a=', 'a=1,', 'a=1,,2', '=1', 'a=1,a=2'])('refuses %s', (text) => {
  expect(() => parseSettings('--flag', text)).toThrow(/^--flag: /);
});

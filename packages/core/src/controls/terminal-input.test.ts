import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TerminalInputParser } from './terminal-input';

const PLAIN = { shift: false, ctrl: false, alt: false };
const key = (name, held) => ({ type: 'key', key: name, ...PLAIN, ...held });
const mouse = (type, more) => ({ type, x: 9.5, y: 299.5, ...PLAIN, ...more });

// From "XTerm Control Sequences": PC-style function keys, and SGR mouse reports.
const CASES = [
  ['q', [key('q')]],
  ['Q', [key('Q', { shift: true })]],
  ['é😀', [key('é'), key('😀')]],
  ['\x03', [key('c', { ctrl: true })]],
  ['\r\t\x7f', [key('Enter'), key('Tab'), key('Backspace')]],
  ['\x1bx', [key('x', { alt: true })]],
  ['\x1b[A\x1bOD', [key('ArrowUp'), key('ArrowLeft')]],
  ['\x1b[1;2C', [key('ArrowRight', { shift: true })]],
  ['\x1b[1;7B', [key('ArrowDown', { ctrl: true, alt: true })]],
  ['\x1b[5~\x1b[Z', [key('PageUp'), key('Tab', { shift: true })]],
  ['\x1b\x1b[H', [key('Escape'), key('Home')]],
  ['\x1b[<0;10;300M', [mouse('down', { button: 'left' })]],
  ['\x1b[<2;10;300m', [mouse('up', { button: 'right' })]],
  ['\x1b[<17;10;300M', [mouse('down', { button: 'middle', ctrl: true })]],
  ['\x1b[<36;10;300M', [mouse('move', { shift: true })]],
  ['\x1b[<64;10;300M\x1b[<65;10;300M', [mouse('wheel', { steps: -1 }), mouse('wheel', { steps: 1 })]],
  ['\x1b[<66;10;300M\x1b[<128;10;300M', []],
  ['\x1b[I\x1b[?62;4c\x1b[12;40R\x1b[200~', []],
  ['\x1b]11;rgb:0/0/0\x07\x1b_Gi=1;OK\x1b\\', []],
  ['\x1b[<0;1\x03', [key('c', { ctrl: true })]],
];

test.each(CASES)('%j', (text, inputs) => {
  expect(new TerminalInputParser().parse(text)).toEqual(inputs);
});

test('bytes may be cut into chunks anywhere', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...CASES)), fc.infiniteStream(fc.nat(6)), (cases, sizes) => {
      const bytes = [...new TextEncoder().encode(cases.map(([text]) => text).join(''))];
      const parser = new TerminalInputParser();
      const inputs = [];
      while (bytes.length > 0) inputs.push(...parser.parse(Uint8Array.from(bytes.splice(0, sizes.next().value))));
      expect(inputs).toEqual(cases.flatMap(([, wanted]) => wanted));
    }),
  );
});

// "Normal tracking mode" there: each number is one byte, with 32 added.
const legacy = (code, column, row) => [27, 91, 77, ...[code, column, row].map((value) => (value + 32) & 255)];

test('legacy reports are read at any cell, cut anywhere, with no key among them', () => {
  const cell = fc.integer({ min: 1, max: 256 });
  fc.assert(
    fc.property(cell, cell, fc.infiniteStream(fc.nat(7)), (column, row, sizes) => {
      const codes = [2, 32 + 2, 3, 4, 3, 65];
      const bytes = [...codes.flatMap((code) => legacy(code, column, row)), ...new TextEncoder().encode('éM')];
      const parser = new TerminalInputParser();
      const inputs = [];
      while (bytes.length > 0) inputs.push(...parser.parse(Uint8Array.from(bytes.splice(0, sizes.next().value))));
      const at = { x: column - 0.5, y: row - 0.5 };
      expect(inputs).toEqual([
        mouse('down', { ...at, button: 'right' }),
        mouse('move', at),
        mouse('up', { ...at, button: 'right' }),
        mouse('down', { ...at, button: 'left', shift: true }),
        mouse('up', { ...at, button: 'left' }),
        mouse('wheel', { ...at, steps: 1 }),
        key('é'),
        key('M', { shift: true }),
      ]);
    }),
    { examples: [[81, 227, Array(99).fill(1).values()]] },
  );
});

test('a legacy report waits through silence, but not for Ctrl-C, and one that decoding has spoilt is dropped', () => {
  const parser = new TerminalInputParser();
  const click = mouse('down', { x: 80.5, y: 0.5, button: 'left' });
  expect([parser.parse('\x1b[M '), parser.flush(), parser.parse('q!')]).toEqual([[], [], [click]]);
  expect([parser.parse('\x1b[M '), parser.flush(), parser.parse('\x03')]).toEqual([[], [], [key('c', { ctrl: true })]]);
  expect(parser.parse('\x1b[M \ufffdq')).toEqual([]);
});

test('silence settles an Escape, but a report that is late is still read whole', () => {
  const parser = new TerminalInputParser();
  expect([parser.parse('\x1b'), parser.flush(), parser.flush()]).toEqual([[], [key('Escape')], []]);
  expect([parser.parse('\x1b[<32;10'), parser.flush(), parser.parse(';300M')]).toEqual([[], [], [mouse('move')]]);
  expect([parser.parse('\x1b]'), parser.flush()]).toEqual([[], [key(']', { alt: true })]]);
});

test('after any noise, Ctrl-C is still read', () => {
  const noise = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...new TextEncoder().encode('\x1b\x1b[[]<;0OP_'))));
  fc.assert(
    fc.property(noise, (bytes) => {
      const parser = new TerminalInputParser();
      parser.parse(Uint8Array.from(bytes));
      parser.flush();
      expect(parser.parse(Uint8Array.of(3)).at(-1)).toEqual(key('c', { ctrl: true }));
    }),
    { numRuns: 1000 },
  );
});

import fc from 'fast-check';
import { drawSheet, Section } from 'viewplane';
import { expect, test } from 'vitest';
import { expectNear, range } from '../../../../../../tests/support/longhand';
import { oblong, plateOf, round, spoiltLabels, textsOf, viewOf } from '../../../../../../tests/support/machined';
import { withRole } from '../../../../../../tests/support/strokes';

test('no label is spoilt, scales are standard, and each hole is either stated or listed as left out', () => {
  const nudge = fc.integer({ min: -3, max: 3 });
  const hole = fc.record({
    cell: fc.nat(23),
    x: nudge,
    y: nudge,
    diameter: fc.constantFrom(2.5, 3, 3.2, 5, 6.6, 8, 10),
  });
  const options = fc.record({
    page: fc.constantFrom('a5', 'a4', 'a3', 'a2'),
    orientation: fc.constantFrom('portrait', 'landscape'),
    angle: fc.constantFrom('third', 'first'),
    up: fc.constantFrom('y', 'z'),
  });
  const holes = fc.uniqueArray(hole, { selector: ({ cell }) => cell, minLength: 1, maxLength: 14 });
  const property = fc.property(holes, options, fc.boolean(), (drilled, given, isCut) => {
    const centerOf = ({ cell, x, y }) => [10 + 20 * (cell % 6) + x, 10 + 20 * Math.floor(cell / 6) + y];
    const plate = plateOf(
      oblong(120, 80),
      drilled.map((one) => round(centerOf(one), one.diameter, 24)),
      9,
    );
    if (isCut) plate.add(new Section({ position: [50, 0, 0], normal: [1, 0, 0] }));
    const sheet = drawSheet(plate, given);
    const stated = textsOf(sheet, 'dimension');
    expect(spoiltLabels(sheet)).toEqual([]);
    for (const { scale } of sheet.views) expect(scale).toMatch(/^(1:[125]0*|[125]0*:1)$/);
    for (const one of drilled) {
      const count = drilled.filter(({ diameter }) => diameter === one.diameter).length;
      const callout = `${count > 1 ? `${count}× ` : ''}Ø${one.diameter} THRU`;
      expect([...stated, ...sheet.omitted.map((item) => item.split(',')[0])]).toContain(callout);
      if (sheet.omitted.includes(`position of ${callout}`) || /PITCH|PCD/.test(stated.join())) continue;
      expect(stated).toEqual(expect.arrayContaining(centerOf(one).map(String)));
    }
    expect(textsOf(sheet, 'caption').some((text) => text.startsWith('LEFT OUT'))).toBe(sheet.omitted.length > 0);
  });
  fc.assert(property, { numRuns: 12 });
});

test('running dimensions start at an origin circle on the datum, and have an arrow at each distance', () => {
  const places = [14, 37, 58, 83, 109];
  const sheet = drawSheet(
    plateOf(
      oblong(120, 30),
      places.map((x) => round([x, 15], 5)),
      4,
    ),
    { scale: 1 },
  );
  const lines = withRole(sheet, 'dimension').map(({ points }) => points);
  const origin = lines.find((points) => points.length > 40);
  const [x, y] = [(origin[0] + origin[24]) / 2, origin[1]];
  const tips = lines.filter(
    (points) => points !== origin && points.length > 4 && points[0] < x + 120 && Math.abs(points[1] - y) < 1e-6,
  );
  expectNear(x, viewOf(sheet, 'front').x, 1e-6);
  expectNear(
    tips.map(([tip]) => tip - x),
    places,
    1e-6,
  );
  const figures = sheet.labels.filter(({ role, text }) => role === 'dimension' && places.includes(Number(text)));
  expectNear(
    figures.map((label) => label.x - x),
    places,
    1e-6,
  );
});

test("a hole's position is worth a smaller scale", () => {
  // At 1:1 the views and the overall sizes fill the width of an A4 page.
  const plateWith = (holes) => plateOf(oblong(160, 90), holes, 3, { rotation: [-90, 0, 0] });
  expect(drawSheet(plateWith([])).scale).toBe('1:1');
  const sheet = drawSheet(plateWith([15, 33, 52, 74].map((y) => round([1.5 * y, y], 5))));
  expect([sheet.scale, sheet.omitted]).toEqual(['1:2', []]);
});

test('two holes at almost one level are measured on opposite sides, though neither side has room for all', () => {
  const places = [3.5, 6, 8.5, 11, 12.1, 12.3, 14, 16.5, 18.5];
  const holes = places.map((x, i) => round([x, 8 + i * (9 + i / 4)], 1.5));
  const sheet = drawSheet(plateOf(oblong(22, 110), holes, 3), { page: 'a3', scale: 1 });
  expect([spoiltLabels(sheet), sheet.omitted]).toEqual([[], []]);
  expect(textsOf(sheet, 'dimension')).toEqual(expect.arrayContaining(places.map(String)));
});

test('what a small page leaves out, a large one has room for', () => {
  const holes = range(24).map((i) =>
    round([12 + 22 * (i % 6) + i / 2, 12 + 22 * Math.floor(i / 6) + (i % 6) * 1.5], 3 + i / 2, 24),
  );
  const plate = plateOf(oblong(150, 100), holes, 5);
  const [small, large] = ['a5', 'a1'].map((page) => drawSheet(plate, { page }));
  expect(small.omitted.length).toBeGreaterThan(0);
  expect(textsOf(small, 'caption').join(' ')).toContain(`LEFT OUT: ${small.omitted[0].toUpperCase()}`);
  expect([spoiltLabels(small), spoiltLabels(large), large.omitted]).toEqual([[], [], []]);
});

import { parseScene, writeScene } from '@viewplane/io';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../tests/support/longhand';
import { SceneNode } from './scene-node';

test('a clone has its own copy of plain data, cycles included, and shares all else', () => {
  const userData = { sizes: [{ bore: 8 }], onPick() {}, seen: new Set() };
  userData.self = userData;
  const copy = new SceneNode({ userData }).clone().userData;
  expect(copy).toEqual(userData);
  expect([copy.sizes[0] === userData.sizes[0], copy.self === copy, copy.seen === userData.seen]).toEqual([
    false,
    true,
    true,
  ]);
});

test('the scene file keeps the entries that JSON can hold, whatever their keys', () => {
  const saved = JSON.parse('{"part":{"number":"A<7>","sizes":[1,null]},"__proto__":{"polluted":true}}');
  const node = new SceneNode({ userData: { ...saved, onPick() {} } });
  const { userData } = parseScene(writeScene(node)).clone();
  expect([JSON.stringify(userData), userData.polluted]).toEqual([JSON.stringify(saved), undefined]);
});

test('each node has its own, and it must be an object', () => {
  expect(new SceneNode().userData).not.toBe(new SceneNode().userData);
  expectRefusal(() => new SceneNode({ userData: 'bolt' }), 'invalid-option', /userData must be an object/);
});

import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Short files that take long, as they install, build or drive a browser. The longest is first. */
const SLOW = [
  'install',
  'playground',
  'element',
  'plugin-install',
  'docs',
  'webgl',
  'conformance',
  'viewer-page',
  'examples',
];

/** On a first run Vitest goes by a file's length, and so would leave these to the end, with the other cores idle. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const ranks = SLOW.map((name) => `/tests/${name}.test.ts`);
    const rankOf = ({ moduleId }: TestSpecification): number => {
      const rank = ranks.findIndex((ending) => moduleId.endsWith(ending));
      return rank < 0 ? ranks.length : rank;
    };
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}

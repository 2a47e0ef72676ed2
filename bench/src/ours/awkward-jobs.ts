import {
  box,
  Camera,
  cylinder,
  Mesh,
  MeshNode,
  perspective,
  plane,
  type Raster,
  RasterRenderer,
  SceneNode,
  SvgRenderer,
} from 'viewplane';
import { peakMemory, svgFootprint } from '../figures';
import { knot } from '../knot';
import { footprint, type Job, SIZE, settledMedian, TURN, time } from '../measure';

function knotMesh(triangles: number): Mesh {
  const { vertices, indices } = knot(triangles);
  return new Mesh({
    vertices,
    faces: { offsets: new Uint32Array(indices.length / 3 + 1).map((_, i) => 3 * i), indices },
  });
}

/** Each fills a scene with about the given number of triangles, and returns how far away the camera stands. */
const SCENES: Record<string, (scene: SceneNode, triangles: number) => number> = {
  knot(scene, triangles) {
    scene.add(new MeshNode({ mesh: knotMesh(triangles) }));
    return 10;
  },
  'long thin triangles'(scene, triangles) {
    scene.add(
      new MeshNode({
        mesh: cylinder({ radius: 1, height: 5, segments: Math.round(triangles / 4) }),
        rotation: [40, 0, 50],
      }),
    );
    return 10;
  },
  'part on a huge floor'(scene, triangles) {
    scene.add(new MeshNode({ mesh: plane({ size: 1e5 }), position: [0, -2, 0] }));
    scene.add(new MeshNode({ mesh: knotMesh(triangles) }));
    return 60;
  },
  instances(scene, triangles) {
    const mesh = box({ size: 0.6 });
    const side = Math.round(Math.sqrt(triangles / 12));
    for (let i = 0; i < side * side; i++) {
      scene.add(
        new MeshNode({
          mesh,
          position: [(i % side) - side / 2, 0, Math.floor(i / side) - side / 2],
          rotation: [0, 7 * i, 0],
        }),
      );
    }
    return 1.5 * side;
  },
  'mostly out of view'(scene, triangles) {
    scene.add(new MeshNode({ mesh: knotMesh(triangles) }));
    return 2.5;
  },
};

export const AWKWARD_SCENES = Object.keys(SCENES);

interface Staged {
  scene: SceneNode;
  camera: Camera;
  renderer: SvgRenderer | RasterRenderer;
}

function stage(name: string, triangles: number): Omit<Staged, 'renderer'> {
  const scene = new SceneNode();
  const distance = SCENES[name](scene, triangles);
  return {
    scene,
    camera: new Camera({ projection: perspective(), position: [0.5, 0.4, 0.75].map((value) => value * distance) }),
  };
}

/** Frames of the small scene between each two of the large one. */
const SMALL_FRAMES = 4;

/** Draws a scene and the one with a tenth of its triangles in turn, so that a slow spell of the machine slows both. */
function frames(make: () => SvgRenderer | RasterRenderer, isFirst: boolean): Job {
  const drawer = (name: string, triangles: number): ((run: number) => { ms: number; last: string | Raster }) => {
    const fresh = (): Staged => ({ ...stage(name, triangles), renderer: make() });
    const kept = isFirst ? undefined : fresh();
    return (run) => {
      const { scene, camera, renderer } = kept ?? fresh();
      scene.rotation = [0, TURN * run, 0];
      return time(1, () => renderer.render(scene, camera));
    };
  };
  return (name, triangles) => {
    const idle = peakMemory();
    const small = drawer(name, triangles / 10);
    for (let run = 0; run < 2 * SMALL_FRAMES; run++) small(run);
    const smallBytes = peakMemory() - idle;
    const large = drawer(name, triangles);
    const rounds = Array.from({ length: isFirst ? 6 : 9 }, (_, run) => ({
      smallMs: mean(Array.from({ length: SMALL_FRAMES }, (_, i) => small(run + i / SMALL_FRAMES).ms)),
      ms: large(run).ms,
    }));
    const bytes = peakMemory() - idle;
    const { last } = large(0);
    return {
      ms: settledMedian(rounds.map(({ ms }) => ms)),
      growth: { ms: settledMedian(rounds.map(({ ms, smallMs }) => ms / smallMs)), bytes: bytes / smallBytes },
      proof: typeof last === 'string' ? svgFootprint(last) : footprint(last.data),
    };
  };
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}

export const awkwardJobs: Record<string, Job> = {
  'first lines': frames(() => new SvgRenderer({ ...SIZE, fill: 'none' }), true),
  'next lines': frames(() => new SvgRenderer({ ...SIZE, fill: 'none' }), false),
  'shaded SVG': frames(() => new SvgRenderer({ ...SIZE, edges: 'none' }), false),
  pixels: frames(() => new RasterRenderer({ ...SIZE, edges: 'none', antialias: false }), false),
};

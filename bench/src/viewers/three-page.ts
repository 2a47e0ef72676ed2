// Runs in Chromium: three's usual CAD viewer, with multisampling and crease edges. It draws no silhouettes or caps.
import {
  AmbientLight,
  Box3,
  DirectionalLight,
  EdgesGeometry,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
  PerspectiveCamera,
  Plane,
  Scene,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { eyeFor, FOV } from '../workloads';
import { EXPLOSION, offer } from './subject';

const CREASE = 30;

const centerOf = (object: Object3D): Vector3 => new Box3().setFromObject(object).getCenter(new Vector3());

function dress(model: Object3D): Mesh[] {
  const meshes: Mesh[] = [];
  model.traverse((object) => object instanceof Mesh && meshes.push(object));
  const pen = new LineBasicMaterial({ color: 0x202020 });
  for (const mesh of meshes) {
    const { color } = [mesh.material].flat()[0] as MeshLambertMaterial;
    mesh.material = new MeshLambertMaterial({ color, flatShading: true, polygonOffset: true, polygonOffsetFactor: 1 });
    mesh.add(new LineSegments(new EdgesGeometry(mesh.geometry, CREASE), pen));
  }
  return meshes;
}

offer(async (container, url, _, onPicture) => {
  const model = url.endsWith('.glb')
    ? (await new GLTFLoader().loadAsync(url)).scene
    : await new OBJLoader().loadAsync(url);
  const meshes = dress(model);
  const bounds = new Box3().setFromObject(model, true);
  const [middle, diagonal] = [bounds.getCenter(new Vector3()), bounds.getSize(new Vector3()).length()];
  const camera = new PerspectiveCamera(
    FOV,
    container.clientWidth / container.clientHeight,
    diagonal / 100,
    diagonal * 10,
  );
  camera.position.set(...eyeFor(diagonal)).add(middle);
  const scene = new Scene().add(model, camera.add(new DirectionalLight(0xffffff, 2)), new AmbientLight(0xffffff, 0.6));
  const renderer = new WebGLRenderer({ antialias: true, alpha: true });
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(container.clientWidth, container.clientHeight);
  container.append(renderer.domElement);
  let isDue = false;
  const invalidate = (): void => {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      renderer.render(scene, camera);
      onPicture(false);
    });
  };
  const controls = new OrbitControls(camera, renderer.domElement);
  controls.target.copy(middle);
  controls.addEventListener('change', invalidate);
  controls.update();
  invalidate();
  const parts = meshes.map((mesh) => {
    const [from, to] = [middle.clone(), centerOf(mesh)].map((point) => mesh.parent?.worldToLocal(point) ?? point);
    return { mesh, home: mesh.position.clone(), way: to.sub(from) };
  });
  return {
    eye: () => camera.position.toArray(),
    explode(share) {
      for (const { mesh, home, way } of parts) mesh.position.copy(home).addScaledVector(way, share * EXPLOSION);
      invalidate();
    },
    cut(share) {
      renderer.clippingPlanes = [
        new Plane(new Vector3(0, 0, -1), bounds.max.z + share * (bounds.min.z - bounds.max.z)),
      ];
      invalidate();
    },
  };
});

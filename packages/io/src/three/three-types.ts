// The little that we read of three.js, by shape, so that neither its code nor its types are needed.

interface Elements {
  elements: ArrayLike<number>;
  clone(): Elements;
}

export interface ThreeAttribute {
  count: number;
  itemSize: number;
  getX(index: number): number;
  getY(index: number): number;
  getZ(index: number): number;
  getW(index: number): number;
}

export interface ThreeGeometry {
  isInstancedBufferGeometry?: boolean;
  attributes: Record<string, ThreeAttribute | undefined>;
  index: ThreeAttribute | null;
  groups: (ThreeRange & { materialIndex?: number })[];
  drawRange: ThreeRange;
}

export interface ThreeRange {
  start: number;
  count: number;
}

export interface ThreeColor {
  r: number;
  g: number;
  b: number;
  clone(): ThreeColor;
  setHex(hex: number): ThreeColor;
}

export interface ThreePlane {
  normal: ThreeVector;
  constant: number;
}

/** A material, a ClippingGroup, or the renderer. */
export interface ThreeClipper {
  clippingPlanes?: readonly ThreePlane[] | null;
  clipIntersection?: boolean;
}

/** Raw data, a canvas, or anything that a canvas can draw. */
export interface ThreeImage {
  width?: number;
  height?: number;
  naturalWidth?: number;
  naturalHeight?: number;
  videoWidth?: number;
  videoHeight?: number;
  data?: ArrayLike<number>;
  getContext?(kind: '2d'): { getImageData(...box: number[]): { data: ArrayLike<number> } } | null;
}

export interface ThreeTexture {
  image: ThreeImage | null;
  isCompressedTexture?: boolean;
  type: number;
  colorSpace?: string;
  /** What older releases have for `colorSpace`. */
  encoding?: number;
  flipY: boolean;
  channel?: number;
  wrapS: number;
  wrapT: number;
  magFilter: number;
  matrix: Elements;
  matrixAutoUpdate: boolean;
  updateMatrix(): void;
}

export const BACK_SIDE = 1;
export const DOUBLE_SIDE = 2;

export interface ThreeMaterial extends ThreeClipper {
  name: string;
  visible: boolean;
  transparent: boolean;
  opacity: number;
  vertexColors: boolean;
  side: number;
  alphaTest?: number;
  colorWrite?: boolean;
  depthWrite?: boolean;
  isMeshBasicMaterial?: boolean;
  isShadowMaterial?: boolean;
  isLineDashedMaterial?: boolean;
  isPointsMaterial?: boolean;
  color?: ThreeColor;
  wireframe?: boolean;
  map?: ThreeTexture | null;
  alphaMap?: ThreeTexture | null;
  emissive?: ThreeColor;
  emissiveIntensity?: number;
  emissiveMap?: ThreeTexture | null;
  transmission?: number;
  transmissionMap?: ThreeTexture | null;
  roughness?: number;
  roughnessMap?: ThreeTexture | null;
  specular?: ThreeColor;
  shininess?: number;
  isMeshLambertMaterial?: boolean;
  metalness?: number;
  metalnessMap?: ThreeTexture | null;
  dashSize?: number;
  gapSize?: number;
  scale?: number;
  size?: number;
  sizeAttenuation?: boolean;
}

export interface ThreeVector {
  x: number;
  y: number;
  z: number;
  clone(): ThreeVector;
}

export interface ThreeObject extends ThreeClipper {
  name: string;
  type: string;
  visible: boolean;
  layers: { mask: number };
  parent: ThreeObject | null;
  children: ThreeObject[];
  matrix: Elements;
  matrixWorld: Elements;
  position: ThreeVector;
  up: ThreeVector;
  updateWorldMatrix(parents: boolean, children: boolean): void;
  updateMatrixWorld(force: boolean): void;
  isCamera?: boolean;
  isLight?: boolean;
  isSprite?: boolean;
  isClippingGroup?: boolean;
  enabled?: boolean;
  environment?: object | null;
  levels?: { object: ThreeObject }[];
  geometry?: ThreeGeometry;
}

export interface ThreeDrawn extends ThreeObject {
  geometry: ThreeGeometry;
  material: ThreeMaterial | (ThreeMaterial | undefined)[];
  isMesh?: boolean;
  isLine?: boolean;
  isLineLoop?: boolean;
  isLineSegments?: boolean;
  isBatchedMesh?: boolean;
  isSkinnedMesh?: boolean;
  isInstancedMesh?: boolean;
  count?: number;
  instanceMatrix?: { array: ArrayLike<number> };
  instanceColor?: ThreeAttribute | null;
  morphTargetInfluences?: number[];
  getVertexPosition?(index: number, target: ThreeVector): ThreeVector;
}

export interface ThreeBatch extends ThreeDrawn {
  instanceCount: number;
  maxInstanceCount: number;
  getGeometryIdAt(id: number): number;
  getGeometryRangeAt(geometry: number): ThreeRange;
  getMatrixAt(id: number, target: Elements): Elements;
  getColorAt(id: number, target: ThreeColor): ThreeColor;
  getVisibleAt(id: number): boolean;
}

export interface ThreeLight extends ThreeObject {
  color: ThreeColor;
  intensity: number;
  isAmbientLight?: boolean;
  isHemisphereLight?: boolean;
  isDirectionalLight?: boolean;
  isPointLight?: boolean;
  isSpotLight?: boolean;
  isLightProbe?: boolean;
  groundColor?: ThreeColor;
  target?: ThreeObject;
  decay?: number;
  distance?: number;
}

export interface ThreeCamera extends ThreeObject {
  projectionMatrix: Elements;
  near?: number;
  far?: number;
}

// The formats that are not read, so that each can be refused by name, with what to export in its place.

const FROM_CAD = 'export it as STEP, 3MF or STL';
const FROM_SCENES = 'export it as glTF or OBJ';
const FROM_BUILDINGS = 'export it as glTF, OBJ or STL';
const FROM_SCANS = 'export it as PLY';
const FROM_PRINTS = 'export it as 3MF or STL';
const SLICED = 'open the 3MF or STL file that it was sliced from';

/** What it is, the cure, its endings, and how its content starts. */
type OtherFormat = readonly [what: string, cure: string, endings: string, start?: RegExp];

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: signatures are bytes
const OTHER_FORMATS: readonly OtherFormat[] = [
  ['a COLLADA file', FROM_SCENES, 'dae zae', /^\s*(<.*)?<COLLADA[\s>]/s],
  ['an FBX file', FROM_SCENES, 'fbx', /^(Kaydara FBX Binary|; FBX )/],
  ['a USD file', FROM_SCENES, 'usd usda usdc usdz', /^(#usda |PXR-USDC|PK\x03\x04[\s\S]{26}[ -~]+\.usd)/],
  ['a Blender file', FROM_SCENES, 'blend blend1', /^BLENDER([-_\d]{2}|[-_][vV])/],
  ['a 3D Studio (3DS) file', FROM_SCENES, '3ds', /^MM[\s\S]{4}\x02\x00\x0a\x00\x00\x00/],
  ['a 3ds Max file', FROM_SCENES, 'max'],
  ['a Maya file', FROM_SCENES, 'ma mb', /^(\/\/Maya ASCII|FOR[48][\s\S]{4,12}Maya)/],
  ['a Cinema 4D file', FROM_SCENES, 'c4d'],
  ['a LightWave file', FROM_SCENES, 'lwo lws', /^FORM[\s\S]{4}LWO/],
  ['a ZBrush file', FROM_SCENES, 'ztl zpr'],
  ['an Alembic file', FROM_SCENES, 'abc', /^Ogawa/],
  ['a VRML file', FROM_SCENES, 'wrl wrz vrml', /^#VRML /],
  ['an X3D file', FROM_SCENES, 'x3d x3db x3dv x3dz', /^(#X3D |\s*(<.*)?<X3D[\s>])/s],
  ['a MagicaVoxel file', FROM_SCANS, 'vox', /^VOX [\s\S]{4}MAIN/],
  ['a bare Draco stream', FROM_SCENES, 'drc', /^DRACO[\x01\x02]/],
  ['a SolidWorks file', FROM_CAD, 'sldprt sldasm slddrw'],
  ['a Parasolid file', FROM_CAD, 'x_t x_b xmt_txt xmt_bin', /^\*\*ABCDEFGHIJKLMNOPQRSTUVWXYZ/],
  ['an ACIS file', FROM_CAD, 'sat sab', /^A(CIS|SM) BinaryFile/],
  ['an Inventor file', FROM_CAD, 'ipt iam'],
  ['a Fusion file', FROM_CAD, 'f3d f3z'],
  ['a CATIA file', FROM_CAD, 'catpart catproduct cgr 3dxml', /^V5_CFV2/],
  ['a Creo, NX or Solid Edge file', FROM_CAD, 'prt asm par psm', /^#UGC:/],
  ['a JT file', FROM_CAD, 'jt', /^Version \d+\.\d+ JT/],
  ['a FreeCAD file', FROM_CAD, 'fcstd', /^PK\x03\x04[\s\S]{26}Document\.xml/],
  ['an Open CASCADE BREP file', FROM_CAD, 'brep brp', /^(DBRep_DrawableShape|\s*CASCADE Topology V)/],
  ['a Rhino file', FROM_CAD, '3dm', /^3D Geometry File Format/],
  ['a DWG drawing', FROM_CAD, 'dwg', /^AC10\d\d\0/],
  ['a DXF drawing', FROM_CAD, 'dxf', /^(AutoCAD Binary DXF|(\s*999\r?\n.*\r?\n)?\s*0\r?\nSECTION\r?\n)/],
  ['a compressed STEP file', 'unpack it first', 'stpz'],
  [
    'an IFC file',
    'convert it to glTF or OBJ, as IfcConvert does',
    'ifc ifczip ifcxml',
    /^\s*ISO-10303-21.*FILE_SCHEMA\s*\(\s*\(\s*'IFC/is,
  ],
  ['a Revit file', FROM_BUILDINGS, 'rvt rfa'],
  ['a SketchUp file', FROM_BUILDINGS, 'skp', /^.{0,4}S\0?k\0?e\0?t\0?c\0?h\0?U\0?p\0? \0?M/s],
  ['an AMF file', FROM_PRINTS, 'amf', /^(\s*(<.*)?<amf[\s>]|PK\x03\x04.{26}[ -~]+\.amf)/s],
  ['an OpenSCAD program', FROM_PRINTS, 'scad'],
  [
    'G-code',
    SLICED,
    'gcode bgcode gco nc',
    /^GCDE\x01|^;\s*(FLAVOR:|generated (by|with) \w*(Slic|Cura))|^G[01] [XYZEF][-.\d]/im,
  ],
  ['a point cloud in LAS, E57, PCD or XYZ', FROM_SCANS, 'las laz e57 pcd xyz pts', /^(LASF|ASTM-E57|# \.PCD)/],
  ['a VTK file', FROM_SCANS, 'vtk vtp vtu', /^(# vtk DataFile|\s*(<.*)?<VTKFile\s)/s],
];
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: signatures are bytes

/** What a file is and what to do about it, by how it starts. */
export function otherFormatByContent(head: string): string | undefined {
  return explain(OTHER_FORMATS.find(([, , , start]) => start?.test(head)));
}

/** The same by its name. Creo numbers its versions after the ending. */
export function otherFormatByName(name: string): string | undefined {
  const ending = /\.(\w+)(\.\d+)?$/.exec(name.toLowerCase())?.[1] ?? '';
  return explain(OTHER_FORMATS.find(([, , endings]) => endings.split(' ').includes(ending)));
}

function explain(format: OtherFormat | undefined): string | undefined {
  return format && `${format[0]}, which is not read; ${format[1]}`;
}

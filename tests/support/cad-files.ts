// Small 3MF, STEP and IGES files, written by the letter of their specifications.
import { zipSync } from 'fflate';

const SCHEMAS = 'http://schemas.microsoft.com/3dmanufacturing';

export function modelPart(resources, build = '<item objectid="1"/>', attributes = '') {
  return `<?xml version="1.0" encoding="UTF-8"?>
<model xmlns="${SCHEMAS}/core/2015/02" xmlns:m="${SCHEMAS}/material/2015/02" xmlns:p="${SCHEMAS}/production/2015/06"
 xmlns:b="${SCHEMAS}/beamlattice/2017/02" ${attributes}><resources>${resources}</resources><build>${build}</build></model>`;
}

/** The corner of a 1 × 2 × 3 box. `triangles` are more attributes for each of its four. */
export function tetrahedron(attributes = 'id="1"', triangles = []) {
  const vertices = ['0 0 0', '1 0 0', '0 2 0', '0 0 3'].map((row) =>
    row.replace(/(.) (.) (.)/, '<vertex x="$1" y="$2" z="$3"/>'),
  );
  const faces = ['021', '013', '032', '123'].map(
    ([a, b, c], i) => `<triangle v1="${a}" v2="${b}" v3="${c}" ${triangles[i] ?? ''}/>`,
  );
  return `<object ${attributes}><mesh><vertices>${vertices.join('')}</vertices><triangles>${faces.join('')}</triangles></mesh></object>`;
}

export function threeMf(model, parts = {}, root = '3D/3dmodel.model') {
  const relationships = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Target="/${root}" Id="a" Type="${SCHEMAS}/2013/01/3dmodel"/></Relationships>`;
  const all = Object.entries({ '_rels/.rels': relationships, [root]: model, ...parts });
  return Buffer.from(zipSync(Object.fromEntries(all.map(([path, data]) => [path, Buffer.from(data)]))));
}

/** Builds a file of AP214. A product is `{ definition, shape, origin }`, each a reference. */
export class StepWriter {
  lines = [];

  constructor() {
    const application = this.add("APPLICATION_CONTEXT('automotive design')");
    this.mechanical = this.add(`PRODUCT_CONTEXT('',${application},'mechanical')`);
    this.design = this.add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
    const mm = this.add('(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))');
    const radian = this.add('(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))');
    const measure = this.add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),${mm})`);
    const exponents = this.add('DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)');
    const inch = this.add(`(CONVERSION_BASED_UNIT('INCH',${measure})LENGTH_UNIT()NAMED_UNIT(${exponents}))`);
    const context = (unit) =>
      this.add(
        `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((${unit},${radian}))REPRESENTATION_CONTEXT('',''))`,
      );
    this.contexts = { mm: context(mm), in: context(inch) };
  }

  add(text) {
    const id = `#${this.lines.length + 1}`;
    this.lines.push(`${id}=${text};`);
    return id;
  }

  triple(type, numbers) {
    return this.add(`${type}('',(${numbers.map((x) => x.toFixed(3))}))`);
  }

  axes(origin = [0, 0, 0], z = [0, 0, 1], x = [1, 0, 0]) {
    const parts = [this.triple('CARTESIAN_POINT', origin), this.triple('DIRECTION', z), this.triple('DIRECTION', x)];
    return this.add(`AXIS2_PLACEMENT_3D('',${parts})`);
  }

  product(name, units = 'mm', items = [], type = 'SHAPE_REPRESENTATION') {
    const product = this.add(`PRODUCT('id','${name}','',(${this.mechanical}))`);
    const formation = this.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
    const definition = this.add(`PRODUCT_DEFINITION('design','',${formation},${this.design})`);
    const origin = this.axes();
    const shape = this.add(`${type}('',(${[origin, ...items]}),${this.contexts[units]})`);
    this.add(`SHAPE_DEFINITION_REPRESENTATION(${this.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`);
    return { definition, shape, origin };
  }

  /** From the origin to `size`. `colors` are in sRGB: that of the solid, and that of its top face. */
  box(name, size, units = 'mm', colors = []) {
    const made = {};
    const pointAt = (corner) => (made[corner] ??= this.triple('CARTESIAN_POINT', corner));
    const faces = [0, 1, 2].flatMap((k) =>
      [0, 1].map((side) => {
        const turned = (own) => [0, 1, 2].map((axis) => own[(axis - k + 3) % 3]);
        const corners = ['00', '10', '11', '01'].map(([u, v]) =>
          turned([side, +u, +v]).map((t, axis) => t * size[axis]),
        );
        const points = (side ? corners : corners.toReversed()).map(pointAt);
        const bound = this.add(`FACE_OUTER_BOUND('',${this.add(`POLY_LOOP('',(${points}))`)},.T.)`);
        const plane = this.add(`PLANE('',${this.axes(corners[0], turned([2 * side - 1, 0, 0]), turned([0, 1, 0]))})`);
        return this.add(`FACE_SURFACE('',(${bound}),${plane},.T.)`);
      }),
    );
    const solid = this.add(`FACETED_BREP('',${this.add(`CLOSED_SHELL('',(${faces}))`)})`);
    const styled = colors.map((color, i) => this.paint([solid, faces[5]][i], color));
    if (styled.length > 0)
      this.add(`MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(${styled}),${this.contexts[units]})`);
    return this.product(name, units, [solid], 'FACETED_BREP_SHAPE_REPRESENTATION');
  }

  paint(item, color) {
    const wrappers = [
      "FILL_AREA_STYLE_COLOUR('',@)",
      "FILL_AREA_STYLE('',(@))",
      'SURFACE_STYLE_FILL_AREA(@)',
      "SURFACE_SIDE_STYLE('',(@))",
      'SURFACE_STYLE_USAGE(.BOTH.,@)',
      'PRESENTATION_STYLE_ASSIGNMENT((@))',
      `STYLED_ITEM('',(@),${item})`,
    ];
    const rgb = this.add(`COLOUR_RGB('',${color.map((x) => x.toFixed(3))})`);
    return wrappers.reduce((inner, text) => this.add(text.replace('@', inner)), rgb);
  }

  /** With `reversed`, the assembly comes first in both pairs, as some programs write it. */
  place(assembly, part, axes = this.axes(), reversed = false) {
    const pair = (first, second) => (reversed ? [second, first] : [first, second]);
    const usage = this.add(`NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',${assembly.definition},${part.definition},$)`);
    const transformation = this.add(`ITEM_DEFINED_TRANSFORMATION('','',${pair(part.origin, axes)})`);
    const relationship = this.add(
      `(REPRESENTATION_RELATIONSHIP('','',${pair(part.shape, assembly.shape)})REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${transformation})SHAPE_REPRESENTATION_RELATIONSHIP())`,
    );
    this.add(
      `CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relationship},${this.add(`PRODUCT_DEFINITION_SHAPE('','',${usage})`)})`,
    );
    const row = assembly.shape.slice(1) - 1;
    this.lines[row] = this.lines[row].replace('),', `,${axes}),`);
  }

  get text() {
    const header =
      "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));";
    return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${this.lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }
}

/** A bilinear patch from the origin to (4, 2, 0), as entity 128, in the third of IGES's own colours, which is green. */
export const IGES_PATCH = {
  color: 3,
  values: '128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,0,0,0,4,0,0,0,2,0,4,2,0,0,1,0,1;',
};

/** Entity i is pointed to as 2i + 1. `unit` is the units flag and its name. */
export function igesFile(entities, unit = '2,2HMM') {
  const pad = (value, width = 8) => `${value}`.padStart(width);
  const wrap = (text, width) => text.match(new RegExp(`.{0,${width - 1}}[,;]`, 'g'));
  const global = wrap(
    `1H,,1H;,3Ha,b,1Ha,1Ha,1Ha,32,38,6,308,15,1Ha,1.,${unit},1,1.,15H20200101.000000,1.E-6,9.,,,11,0;`,
    72,
  );
  const [directory, parameters] = [[], []];
  for (const { values, color = 0, status = '00000000' } of entities) {
    const [type, own] = [Number.parseInt(values, 10), wrap(values, 64)];
    const pointer = directory.length + 1;
    directory.push([type, parameters.length + 1, 0, 0, 0, 0, 0, 0, status], [type, 0, color, own.length, 0]);
    parameters.push(...own.map((line) => line.padEnd(64) + pad(pointer)));
  }
  const sections = { S: [''], G: global, D: directory.map((row) => row.map((x) => pad(x)).join('')), P: parameters };
  const T = [
    Object.entries(sections)
      .map(([letter, lines]) => letter + pad(lines.length, 7))
      .join(''),
  ];
  return Object.entries({ ...sections, T })
    .flatMap(([letter, lines]) => lines.map((line, i) => `${line.padEnd(72)}${letter}${pad(i + 1, 7)}\n`))
    .join('');
}

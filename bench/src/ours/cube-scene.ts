import { box, Camera, MeshNode, perspective } from 'viewplane';

console.log(new MeshNode({ mesh: box() }), new Camera({ projection: perspective(), position: [2, 2, 3] }));

// As tsc compiles it to CommonJS, though it runs as an ES module.
import { Shape, area, type Point, Renamed, Color, Level, default as Unit } from './project';
import * as all from './project/index.js';
import { Unused } from './project/never-loaded';
import { Measures } from './project/never-loaded';
import type Absent, {} from './project/absent';
import { Global } from './project/globals';
import whole = require('./project/whole.cjs');
import idle = require('./project/never-loaded');
import compiled from './project/compiled';
import settings from './project/settings.json';

import Size = Measures.Size;

const square: Shape & Point & Renamed & Unused & Absent & idle.Unused = { side: 2 } as any;
const Shape = 'a value may share the name of an imported type';
console.log(area(square), Color.Red, Level.High, Global.Two, new Unit(), Shape, Object.keys(all).sort());
console.log(((Size: Size) => Size)(1));
console.log(whole(1), whole.extra, compiled, settings.port);
console.log(require.main === module, require('node:path').basename(__dirname), typeof __filename);
import('./project/shapes').then(({ area }) => console.log(area === all.area));

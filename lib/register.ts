/** For `node --import viewright/register`: lets every module of the program import or require a template. */
import { register } from 'node:module';
import { connectLoader } from './compiler/loader.js';

connectLoader();
register('./tooling/node-hooks.js', import.meta.url);

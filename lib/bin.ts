#!/usr/bin/env node
/** The `viewright` command. */
import { main } from './compiler/cli.js';
import { loadFrom } from './compiler/loader.js';
import { platform } from './template/platform.js';

platform.loadFrom = loadFrom;
process.setSourceMapsEnabled(true);
process.exitCode = await main(process.argv.slice(2));

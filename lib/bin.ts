#!/usr/bin/env node
import { loadFrom } from './compiler/loader.js';
import { platform } from './template/platform.js';
/** The `viewright` command. */
import { main } from './tooling/cli.js';

platform.loadFrom = loadFrom;
process.setSourceMapsEnabled(true);
process.exitCode = await main(process.argv.slice(2));

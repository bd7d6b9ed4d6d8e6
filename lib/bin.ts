#!/usr/bin/env node
/** The `viewright` command. */
import { main } from './tooling/cli.js';

process.setSourceMapsEnabled(true);
process.exitCode = await main(process.argv.slice(2));

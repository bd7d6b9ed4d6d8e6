import { startDemoServer } from './demo-server/server.js';

const setting = process.env.PORT || '8080';
const port = Number(setting);
if (!/^\d+$/.test(setting) || port > 65535) {
  console.error(`PORT is "${setting}", which is not a number from 0 to 65535.`);
  process.exit(1);
}

const { url } = await startDemoServer({ port, watch: true });
if (port !== 0 && Number(new URL(url).port || 80) !== port) console.log(`Port ${port} is busy.`);
console.log(`Viewright demos: ${url}`);

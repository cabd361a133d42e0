// A thread that plays an MPE controller into `Bench In`: ten keys, each always on the move.
/* eslint-disable @typescript-eslint/no-require-imports */
const { BroadcastChannel, parentPort } = require('node:worker_threads');

const FINGERS = 10;
const MESSAGES_A_SECOND = 250;

const input = new BroadcastChannel('keys');
const send = (status, finger, first, second) =>
  input.postMessage(((status + 1 + finger) << 16) | (first << 8) | second);

for (let finger = 0; finger < FINGERS; finger++) send(0x90, finger, 48 + 3 * finger, 100);
parentPort.postMessage('down');

const start = performance.now();
let sent = 0;
// USB delivers what has gathered once a millisecond.
setInterval(() => {
  for (; sent < ((performance.now() - start) * FINGERS * MESSAGES_A_SECOND) / 1000; sent++) {
    const [finger, move] = [sent % FINGERS, Math.floor(sent / FINGERS)];
    const value = (move + 11 * finger) % 128;
    if (move % 3 === 0) send(0xe0, finger, value, 64);
    else if (move % 3 === 1) send(0xd0, finger, value, 0);
    else send(0xb0, finger, 74, value);
  }
}, 1);

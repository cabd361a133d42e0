// Loaded into each measured process, and from there into its clock thread.
/* eslint-disable @typescript-eslint/no-require-imports */
const { readlinkSync } = require('node:fs');
const { createRequire, syncBuiltinESMExports } = require('node:module');
const { basename, join } = require('node:path');
const threads = require('node:worker_threads');

const MOST_EVENTS = 1 << 18;
const STALL = { every: 250, lasts: 50 };
const channel = new threads.BroadcastChannel('probe');
channel.unref();

/** CLOCK_MONOTONIC, which all threads and processes share, unlike `performance.now()`. */
const sharedNow = () => Number(process.hrtime.bigint()) / 1e6;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The time of this thread's `performance.now()` 0, from the quickest of several readings. */
function origin() {
  const readings = Array.from({ length: 20 }, () => -performance.now() + sharedNow());
  return Math.min(...readings);
}

/** Registers `Bench In` and `Bench Out` with this thread's JZZ, and notes when each message arrives. */
function openBenchPorts() {
  // The release has a copy of its own.
  const JZZ = createRequire(join(process.env.BENCH_APP ?? __dirname, 'any.js'))('jzz');
  const times = new Float64Array(MOST_EVENTS);
  const messages = new Uint32Array(MOST_EVENTS);
  let count = 0;
  const _receive = (bytes) => {
    if (count === MOST_EVENTS) return;
    times[count] = performance.now();
    messages[count++] = (bytes[0] << 16) | (bytes[1] << 8) | bytes[2];
  };
  const keys = JZZ.Widget();
  JZZ.addMidiOut('Bench Out', JZZ.Widget({ _receive }));
  JZZ.addMidiIn('Bench In', keys);
  const take = () => {
    const taken = { times: times.slice(0, count), messages: messages.slice(0, count) };
    count = 0;
    return { ...taken, origin: origin() };
  };
  return { keys, take };
}

const askClock = (request) => {
  channel.postMessage(request);
  return new Promise((resolve) => {
    channel.onmessage = ({ data }) => resolve(data);
  });
};
const packed = (status, first, second) => (status << 16) | (first << 8) | second;

let stalling;
const requests = {
  stall(on) {
    clearInterval(stalling);
    if (!on) return;
    stalling = setInterval(() => {
      for (const end = performance.now() + STALL.lasts; performance.now() < end;);
    }, STALL.every);
  },
  async take() {
    const { times, messages, origin } = await askClock('take');
    return { times: [...times], messages: [...messages], origin };
  },
  clockThread: () => askClock('who'),
  /** Keys come from another thread, as a driver's do. Returns when each was pressed. */
  async keys({ count, hold, rest }) {
    const pressed = [];
    const input = new threads.BroadcastChannel('keys');
    while (pressed.length < count) {
      pressed.push(sharedNow());
      input.postMessage(packed(0x90, pressed.length % 128, 100));
      await pause(hold);
      input.postMessage(packed(0x80, pressed.length % 128, 0));
      await pause(rest);
    }
    input.close();
    return pressed;
  },
  async fingers() {
    const fingers = new threads.Worker(join(__dirname, 'fingers.cjs'), { execArgv: [] });
    await new Promise((resolve) => fingers.once('message', resolve));
  },
};

function watchWindow() {
  const { BrowserWindow, contentTracing } = require('electron');
  const window = () => BrowserWindow.getAllWindows()[0];
  let struck = null;
  // Electron's `-r` reaches the main thread alone.
  threads.Worker = class extends threads.Worker {
    constructor(file, options) {
      const clock = basename(String(file)) === 'clock.js';
      super(file, clock ? { ...options, execArgv: ['--require', __filename] } : options);
      if (!clock) return;
      this.on('message', ({ frame }) => {
        for (const { kind, part, time, beat } of (struck && frame?.played) ?? [])
          if (kind === 'on') struck.push({ part, time, beat });
      });
    }
  };
  syncBuiltinESMExports();

  Object.assign(requests, {
    async loaded() {
      while (!window()?.webContents.getURL() || window().webContents.isLoading()) await pause(10);
    },
    evaluate: (script) => window().webContents.executeJavaScript(script),
    screenProcess: () => window().webContents.getOSProcessId(),
    minimize: () => window().minimize(),
    /** Ends one record of the notes that the engine reports, and begins another if asked. */
    record(on) {
      const notes = struck;
      struck = on ? [] : null;
      return notes;
    },
    /** Taps a computer key from the moment that there is a window, until a note reaches the port. */
    async firstNote() {
      for (;;) {
        for (const type of ['keyDown', 'keyUp']) {
          window()?.webContents.sendInputEvent({ type, keyCode: 'A' });
          await pause(10);
        }
        if (!window()) continue;
        const { times, messages, origin } = await requests.take();
        const first = messages.findIndex((message) => message >> 20 === 9);
        if (first >= 0) return origin + times[first];
      }
    },
    /** Returns the file of a trace of what Chromium put on the display. */
    async trace({ ms, file }) {
      await contentTracing.startRecording({ included_categories: ['viz'] });
      await pause(ms);
      return contentTracing.stopRecording(file);
    },
  });
}

if (threads.isMainThread) {
  if (process.versions.electron) watchWindow();
  process.on('message', async ({ id, name, argument }) => {
    try {
      process.send({ id, result: await requests[name](argument) });
    } catch (error) {
      process.send({ id, error: `${name}: ${error.message}` });
    }
  });
  process.on('disconnect', () => process.exit());
} else {
  if (process.env.BENCH_WHOLE_MS) {
    const { wait } = Atomics;
    Atomics.wait = (array, index, value, ms) => wait(array, index, value, Math.ceil(ms));
  }
  const { keys, take } = openBenchPorts();
  const answers = {
    take,
    who: () => ({ id: Number(basename(readlinkSync('/proc/thread-self'))) }),
  };
  channel.onmessage = ({ data }) => channel.postMessage(answers[data]());
  const input = new threads.BroadcastChannel('keys').unref();
  input.onmessage = ({ data }) => keys._emit([data >> 16, (data >> 8) & 255, data & 255]);
}

module.exports = { openBenchPorts, requests };

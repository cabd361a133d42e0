// The Link thread. It exists only while Link is on, and so do its sockets.
import { createSocket } from 'node:dgram';
import { networkInterfaces } from 'node:os';
import { workerData, type MessagePort } from 'node:worker_threads';
import { systemTimers } from '../clock/timers';
import { serveLink } from './link-thread';
import { systemTime } from './system-time';

serveLink(workerData as MessagePort, {
  now: systemTime,
  calendar: Date.now,
  random: Math.random,
  sleep: systemTimers.sleep,
  interfaces: () => Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []),
  socket: (options) => createSocket({ type: 'udp4', ...options }),
});

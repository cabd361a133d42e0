// A stand-in for RealtimeKit on the bus whose address is its argument. It prints each request, and
// like the real one it can grant only when it runs as root.
/* eslint-disable @typescript-eslint/no-require-imports */
const { existsSync } = require('node:fs');
const { setPriority } = require('node:os');
const koffi = require('koffi');

const SERVICE = 'org.freedesktop.RealtimeKit1';
const LEAST_NICE = -15;
const [UINT64, INT32] = [...'ti'].map((code) => code.charCodeAt(0));

const library = koffi.load('libdbus-1.so.3');
const dbus = (name, result, ...values) =>
  library.func(
    `dbus_${name}`,
    result,
    values.map((value) =>
      typeof value === 'number' ? 'int' : typeof value === 'string' ? 'str' : 'void *',
    ),
  )(...values);

function grant(call) {
  const [pid, thread, nice] = [new BigUint64Array(1), new BigUint64Array(1), new Int32Array(1)];
  const read = library.func('int dbus_message_get_args(void *, void *, int, ...)');
  const rest = ['void *', pid, 'int', UINT64, 'void *', thread, 'int', INT32, 'void *', nice];
  if (!read(call, null, UINT64, ...rest, 'int', 0)) throw new Error();
  console.log(JSON.stringify({ pid: Number(pid[0]), thread: Number(thread[0]), nice: nice[0] }));
  if (nice[0] < LEAST_NICE || !existsSync(`/proc/${pid[0]}/task/${thread[0]}`)) throw new Error();
  setPriority(Number(thread[0]), nice[0]);
}

function answerTo(call) {
  try {
    const known = dbus(
      'message_is_method_call',
      'int',
      call,
      SERVICE,
      'MakeThreadHighPriorityWithPID',
    );
    if (!known || !dbus('message_has_path', 'int', call, '/org/freedesktop/RealtimeKit1'))
      throw new Error();
    grant(call);
    return dbus('message_new_method_return', 'void *', call);
  } catch {
    return dbus('message_new_error', 'void *', call, 'org.freedesktop.DBus.Error.AccessDenied', '');
  }
}

const bus = dbus('connection_open', 'void *', process.argv[2], null);
dbus('bus_register', 'int', bus, null);
dbus('bus_request_name', 'int', bus, SERVICE, 0, null);
console.log('ready');
do {
  for (let call; (call = dbus('connection_pop_message', 'void *', bus));) {
    if (dbus('message_get_type', 'int', call) === 1)
      dbus('connection_send', 'int', bus, answerTo(call), null);
  }
} while (dbus('connection_read_write', 'int', bus, -1));
